export { marqueSource } from "./source.ts";
