// For Marquetry's own packages. Any release may change it.

export { printDeck } from "./print.ts";
export { graphicsOf } from "./screen/pictures.ts";
export { openKeyboard } from "./session/keyboard.ts";
export { present } from "./session/present.ts";
export { emptyDeck, type Show } from "./show.ts";
