export { type DevServer, type ServeOptions, serveSite } from "./serve-site.ts";
