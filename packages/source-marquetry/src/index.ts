export { bareSource, nativeSource, nativeTitle } from "./source.ts";
