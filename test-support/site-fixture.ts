import { afterAll } from "bun:test";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { type BuildOptions, type BuildResult, buildSite } from "@marquetry/site";
import { type Files, writeFiles } from "./folders.ts";
import { TIME_LIMIT_MS } from "./time-limit.ts";

/** Returns a maker of temporary folders, which are removed after the calling file's tests. */
export function temporaryFolders(): (files?: Files) => string {
  const parent = mkdtempSync(join(tmpdir(), "marquetry-site-"));
  afterAll(() => rmSync(parent, { recursive: true, force: true }), TIME_LIMIT_MS);
  return (files = {}) => {
    const dir = join(mkdtempSync(join(parent, "case-")), "site");
    mkdirSync(dir);
    writeFiles(dir, files);
    return dir;
  };
}

export interface BuiltSite extends BuildResult {
  /** Each diagnostic as `file:line id`. */
  problems: string[];
  has(file: string): boolean;
  read(file: string): string;
  /** An attribute, or else the text, of each element that matches. */
  select(file: string, selector: string, attribute?: string): string[];
  /** Where each match's `href` or `src` leads, for a site served at the top of its host. */
  targets(file: string, selector: string, attribute?: string): string[];
}

const ORIGIN = "http://site.test";

export async function build(dir: string, options: Partial<BuildOptions> = {}): Promise<BuiltSite> {
  const result = await buildSite({ dir, search: false, ...options });
  const read = (file: string) => readFileSync(join(result.out, file), "utf8");
  const select = (file: string, selector: string, attribute?: string) =>
    selectIn(read(file), selector, attribute);
  return {
    ...result,
    problems: result.diagnostics.map(({ file, line, id }) => `${relative(dir, file)}:${line} ${id}`),
    has: (file) => existsSync(join(result.out, file)),
    read,
    select,
    targets: (file, selector, attribute = "href") =>
      select(file, selector, attribute).map((href) =>
        new URL(href, `${ORIGIN}/${file}`).href.replace(ORIGIN, ""),
      ),
  };
}

function selectIn(html: string, selector: string, attribute?: string): string[] {
  const found: string[] = [];
  new HTMLRewriter()
    .on(selector, {
      element(element) {
        found.push(attribute ? (element.getAttribute(attribute) ?? "") : "");
      },
      text({ text }) {
        if (!attribute) found[found.length - 1] += text;
      },
    })
    .transform(html);
  return found;
}
