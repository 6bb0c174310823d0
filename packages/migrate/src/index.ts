export { type MigrateOptions, type MigrateResult, migrateSite } from "./migrate-site.ts";
