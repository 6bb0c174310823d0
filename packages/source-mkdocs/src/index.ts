export { tunedDialect } from "./dialect.ts";
export { mkdocsSource } from "./source.ts";
