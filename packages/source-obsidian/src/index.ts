export { obsidianSource } from "./source.ts";
