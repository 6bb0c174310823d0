import { posix } from "node:path";
import { withoutFences } from "@marquetry/core/kit";
import type { NavEntry, SiteFolder, SitePage } from "@marquetry/site-model";
import {
  folderOf,
  folderUrlOf,
  isExternal,
  labelFromName,
  nameOf,
  type PageHeader,
  plainText,
  stemOf,
  textField,
  withoutPageExtension,
} from "@marquetry/source-kit";
import ignore from "ignore";
import type { Operations } from "./operations.ts";

export interface MintlifyPage {
  page: SitePage;
  /** Undefined for a hidden page. */
  entry?: NavEntry;
}

const IGNORE_FILE = ".mintignore";
const ALWAYS_IGNORED = [
  "README.md",
  "LICENSE.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  "/AGENTS.md",
  "/CLAUDE.md",
];
const IMPORT = /^import\s[^"']{1,500}["']([^"'\n]+\.mdx?)["']/gm;

export const urlOf = (path: string): string =>
  folderUrlOf(withoutPageExtension(path).replace(/(?:^|\/)index$/, ""));

export function publishedFiles(folder: SiteFolder): string[] {
  const own = folder.has(IGNORE_FILE) ? folder.readText(IGNORE_FILE) : undefined;
  const ignored = ignore({ allowRelativePaths: true, ignorecase: false })
    .add(ALWAYS_IGNORED)
    .add(own?.split("\n").map((line) => line.trimEnd()) ?? []);
  return folder.list().filter((file) => !ignored.ignores(file));
}

/** The files that pages import. Outside `snippets/` too, they are no pages of their own. */
export function importedFiles(folder: SiteFolder, pages: SitePage[]): Set<string> {
  const imported = pages.flatMap(({ file }) => {
    const text = folder.readText(file, () => folder.readListed(file)) ?? "";
    if (!/^import\s/m.test(text)) return [];
    const paths = [...withoutFences(text).matchAll(IMPORT)].map(([, path = ""]) => path);
    return paths.map((path) => posix.join(path.startsWith("/") ? "." : folderOf(file), path));
  });
  return new Set(imported);
}

export function describePage(header: PageHeader, operations: Operations): MintlifyPage {
  const { file, frontmatter } = header;
  const written = textField(header, "title");
  const reference = textField(header, "openapi");
  const operation = reference ? operations.find(reference) : undefined;
  const url = urlOf(file);
  const name = stemOf(file) === "index" ? nameOf(url.slice(0, -1)) || "Home" : stemOf(file);
  const title = written ? plainText(written) : (operation?.summary ?? header.heading ?? labelFromName(name));
  const page = { file, url, title, description: textField(header, "description") ?? operation?.description };
  if (frontmatter.hidden === true) return { page };
  const address = textField(header, "url") ?? "";
  const target = isExternal(address) ? { href: address } : { page: file };
  return {
    page,
    entry: { kind: "item", label: textField(header, "sidebartitle") ?? title, ...target, children: [] },
  };
}
