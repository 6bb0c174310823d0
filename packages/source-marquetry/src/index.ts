export { nativeTitle } from "./pages.ts";
export { bareSource, nativeSource } from "./source.ts";
