import { posix } from "node:path";
import { folderOf } from "../addresses/paths.ts";

/** What any extension could take for notation. Entities are the one escape that they all leave alone. */
const NOTATION = /[\\`*_[\]<&{}~^$#@|]|[=+%](?=[=+%])|:(?=\w)|^[^\p{L}\s]/gu;

/** One line of Markdown that reads as these words. */
export const asText = (words: string): string =>
  words.replace(/\s+/g, " ").replace(NOTATION, (mark) => `&#${mark.codePointAt(0)};`);

/** A link in the page `from` to the page `to`, whatever their files are called. */
export function linkBetween(from: string, to: string, label: string): string {
  const segments = posix.relative(`/${folderOf(from)}`, `/${to}`).split("/");
  const address = segments.map(encodeURIComponent).join("/");
  return `[${asText(label)}](${address.replaceAll("(", "%28").replaceAll(")", "%29")})`;
}
