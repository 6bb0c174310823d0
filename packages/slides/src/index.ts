export { type Deck, parseDeck, type Slide, slideDocument } from "./deck/deck.ts";
export { deckAsHtml } from "./html/index.ts";
