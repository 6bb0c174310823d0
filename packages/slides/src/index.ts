export { type Deck, deckOf, parseDeck, type Slide, slideDocument } from "./deck/deck.ts";
