export { mintlifySource } from "./source.ts";
