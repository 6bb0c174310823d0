export { tunedDialect } from "./dialect.ts";
export { mdbookSource } from "./source.ts";
