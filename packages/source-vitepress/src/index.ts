export { vitePressSource } from "./source.ts";
