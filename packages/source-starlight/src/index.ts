export { starlightSource } from "./source.ts";
