export { python } from "./plugin.ts";
