import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Parser } from "htmlparser2";

/** What a reader gets of a page, whatever markup the theme puts around it. */
export interface PageContent {
  anchors: string[];
  words: string;
}

const UNREAD = ["script", "style", "svg", "button"];

/** The content of a fragment, or of the element `within` in a whole page. */
export function contentOf(html: string, within?: string): PageContent {
  const anchors: string[] = [];
  const open: string[] = [];
  const isInside = () => within === undefined || open.includes(within);
  let text = "";
  new Parser({
    onopentag(name, { id }) {
      // Ids that start with `mq` only wire up controls.
      if (id && !id.startsWith("mq") && isInside()) anchors.push(id);
      open.push(name);
      text += " ";
    },
    ontext(piece) {
      if (isInside() && !open.some((name) => UNREAD.includes(name))) text += piece;
    },
    onclosetag() {
      open.pop();
      text += " ";
    },
  }).end(html);
  return { anchors, words: (text.match(/[\p{L}\p{N}]+/gu) ?? []).join(" ") };
}

/** Each page of an output folder, by its path there. */
export function pagesIn(folder: string, within?: string): Record<string, PageContent> {
  const paths = [...new Bun.Glob("**/*.html").scanSync(folder)].filter((path) => path !== "404.html").sort();
  return Object.fromEntries(
    paths.map((path) => [
      path.replaceAll("\\", "/"),
      contentOf(readFileSync(join(folder, path), "utf8"), within),
    ]),
  );
}
