// An entry of its own, so that a build loads none of it.

export { type MigrateOptions, type MigrateResult, migrateSite } from "./migrate/migrate-site.ts";
