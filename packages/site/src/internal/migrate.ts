// For Marquetry's own `migrate`, apart so that a build loads none of it. Any release may change it.

export { type MigrateOptions, type MigrateResult, migrateSite } from "../migrate/migrate-site.ts";
