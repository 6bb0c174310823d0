import { describe } from "bun:test";
import { resolve } from "node:path";
import { REPOSITORY } from "./folders.ts";
import { skipGroup } from "./skip.ts";
import { allowSlowTests } from "./time-limit.ts";

const corpus = process.env.MARQUETRY_CORPUS;

/** A path inside the collection of real docs folders. For use inside `describeWithCorpus`. */
export function corpusPath(...segments: string[]): string {
  if (!corpus) throw new Error("MARQUETRY_CORPUS is not set. Put this test inside describeWithCorpus().");
  return resolve(REPOSITORY, corpus, ...segments);
}

/** Like `describe`, for tests that read real docs folders. Without them the body is never called. */
export function describeWithCorpus(name: string, body: () => void): void {
  allowSlowTests();
  if (corpus) describe(name, body);
  else skipGroup(name, "set MARQUETRY_CORPUS to the folder of real docs folders");
}

/** Each folder of pages in the collection, with its dialect. */
export const CORPUS_PAGES: [folder: string, dialect: string][] = [
  ["marque/pages", "marque"],
  ["sourcey", "sourcey"],
  ["juicer", "juicer"],
  ["lantern/examples", "lantern"],
  ["lantern/docs", "mdbook"],
  ["mkdocs-material/docs", "mkdocs"],
  ["mdbook-guide/guide/src", "mdbook"],
  ["mdbook-rbe/src", "mdbook"],
  ["docusaurus/website", "docusaurus"],
  ["docusaurus-fiber", "docusaurus"],
  ["vitepress/docs/en", "vitepress"],
  ["starlight/docs", "starlight"],
  ["mintlify", "mintlify"],
  ["obsidian/docs", "obsidian"],
];

/** Each site in the collection, and the tool that it was made for. */
export const CORPUS_SITES: [folder: string, tool: string][] = [
  ["marque", "marque"],
  ["sourcey", "markdown"],
  ["juicer", "juicer"],
  ["lantern/docs", "mdbook"],
  ["mkdocs-material", "mkdocs"],
  ["mdbook-guide/guide", "mdbook"],
  ["mdbook-rbe", "mdbook"],
  ["docusaurus/website", "docusaurus"],
  ["docusaurus-fiber", "docusaurus"],
  ["vitepress/docs/en", "vitepress"],
  ["starlight/docs", "starlight"],
  ["mintlify", "mintlify"],
  ["obsidian/docs", "obsidian"],
];
