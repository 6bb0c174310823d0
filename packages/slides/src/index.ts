export { type Deck, parseDeck, type Slide, slideDocument } from "./deck/deck.ts";
export { deckAsHtml } from "./html/index.ts";
export { printDeck } from "./print.ts";
export { graphicsOf } from "./screen/pictures.ts";
export { openKeyboard } from "./session/keyboard.ts";
export { present } from "./session/present.ts";
export type { Show } from "./show.ts";
export { emptyDeck } from "./show.ts";
