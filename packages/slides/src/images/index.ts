export { type ImageDrawer, imageDrawer } from "./drawer.ts";
export { clearImages, imageProtocol, type Protocol } from "./protocols.ts";
