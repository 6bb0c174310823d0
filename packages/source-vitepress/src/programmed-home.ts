import { readFrontMatter } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import type { Entry } from "./pages.ts";

const UNSEEN = /<(script|style)\b.*?<\/\1>|<!--.*?-->/gs;
const COMPONENT = /<\/?(?:[A-Z]|[a-z]+-)(?:"[^"]*"|'[^']*'|[^<>"'])*>/g;
const WRAPPER = /<\/?(?:div|main|section)\b[^<>]*>/g;

/** Whether all that a page shows is drawn by Vue: by components, or by a layout of the site's own. */
export function isProgram(folder: SiteFolder, { page, header }: Entry): boolean {
  if (page.landing) return false;
  const text = folder.quiet().readText(page.file) ?? "";
  const body = text.slice(readFrontMatter(text, { file: page.file }).bodyStart).replace(UNSEEN, "");
  const rest = body.replace(COMPONENT, "");
  const isDrawn = rest !== body || ![undefined, "doc"].includes(header.frontmatter.layout as string);
  return isDrawn && rest.replace(WRAPPER, "").trim() === "";
}
