export { imageDrawer } from "./drawer.ts";
export { clearImages, imageProtocol } from "./protocols.ts";
