import { readFileSync } from "node:fs";
import { join } from "node:path";

export interface Query {
  /** The name of the site's folder. */
  site: string;
  kind: string;
  text: string;
  answers: string[];
}

export function readQueries(list: string): Query[] {
  const lines = readFileSync(join(import.meta.dir, "queries", `${list}.txt`), "utf8").split("\n");
  let site = "";
  return lines.flatMap((line) => {
    if (!line || line.startsWith("#")) return [];
    const [kind = "", text, answers = ""] = line.split(" | ");
    if (text !== undefined) return { site, kind, text, answers: answers.split(" ") };
    site = line;
    return [];
  });
}

export function isAnswer({ answers }: Query, href: string): boolean {
  const [path = "", anchor] = decodeURIComponent(href).toLowerCase().split("#");
  const page = path.replace(/(?:\/index)?\.html$|\/$/, "");
  return answers.some((answer) => {
    const [end = "", wanted = anchor] = answer.toLowerCase().split("#");
    return page.endsWith(end) && wanted === anchor;
  });
}
