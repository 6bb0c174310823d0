import type { Dialect, Syntax } from "@marquetry/core";
import { leadingComment } from "../html/comments.ts";
import { elementRule } from "../html/read.ts";
import { elementWriter } from "../html/write.ts";
import { braceIncludes } from "../includes/braces.ts";
import { includeVariants } from "../includes/variants.ts";
import { snippetsReader } from "../snippets/read.ts";
import { snippetsWriter } from "../snippets/write.ts";
import { admonitions, folds } from "./admonitions.ts";
import { macros, mkdocstrings } from "./plugins.ts";
import { type OwnType, slashBlocks } from "./slash-blocks.ts";
import { tabbed } from "./tabs.ts";
import { tocMarker } from "./toc.ts";
import { wordCallouts } from "./word-callouts.ts";

export const blockSyntaxes: Syntax[] = [
  admonitions,
  folds,
  tabbed,
  slashBlocks,
  tocMarker,
  mkdocstrings,
  macros,
  wordCallouts,
  braceIncludes,
  includeVariants,
  { name: "snippets", auto: false, reader: snippetsReader, writer: snippetsWriter },
  {
    name: "markdown-in-html",
    auto: false,
    reader: () => ({ blocks: [elementRule, leadingComment] }),
    writer: () => elementWriter,
  },
];

const NATIVE = { native: true };

/** What the extensions for blocks turn on. `mkdocstrings` and `macros` are plugins, and are named like one. */
export const BLOCK_EXTENSIONS: Record<string, (config: Record<string, unknown>) => Dialect["syntaxes"]> = {
  "pymdownx.snippets": (config) => ({
    snippets: {
      basePaths: namesIn(config.base_path),
      checkPaths: config.check_paths === true,
      autoAppend: namesIn(config.auto_append),
      dedentParts: config.dedent_subsections === true,
    },
  }),
  mdx_include: (config) => ({ "brace-includes": { basePaths: namesIn(config.base_path) } }),
  "markdown_include.include": (config) => ({
    "brace-includes": { basePaths: namesIn(config.base_path), linesAfter: true },
  }),
  markdown_include_variants: (config) => ({ "include-variants": { basePaths: namesIn(config.base_path) } }),
  // YAML 1.1, which MkDocs reads, takes `no` for false.
  callouts: ({ strip_period: strips = true }) => ({
    "word-callouts": { keepsPeriod: !strips || strips === "no" },
  }),
  "github-callouts": () => ({ alerts: { strict: true, nested: true } }),
  admonition: () => ({ admonitions: NATIVE }),
  "pymdownx.details": () => ({ folds: NATIVE }),
  "pymdownx.tabbed": () => ({ tabbed: NATIVE }),
  "pymdownx.blocks.admonition": ({ types }) => ({
    "slash-blocks": { admonition: true, types: ownTypesIn(types) },
  }),
  "pymdownx.blocks.details": ({ types }) => ({
    "slash-blocks": { details: true, foldTypes: ownTypesIn(types) },
  }),
  "pymdownx.blocks.tab": () => ({ "slash-blocks": { tab: true } }),
  "pymdownx.blocks.caption": ({ types }) => ({ "slash-blocks": { captions: namesIn(types) } }),
  "pymdownx.blocks.definition": () => ({ "slash-blocks": {} }),
  "pymdownx.blocks.html": () => ({ "slash-blocks": {} }),
  md_in_html: () => ({ "markdown-in-html": {} }),
  toc: ({ marker = "[TOC]" }): Dialect["syntaxes"] =>
    marker ? { "toc-marker": { marker: String(marker) } } : {},
  mkdocstrings: () => ({ mkdocstrings: {} }),
  macros: () => ({ macros: {} }),
  def_list: () => ({ definitions: {} }),
};

/** A setting that is one name or a list, whose entries may be maps with a `name`. */
function namesIn(setting: unknown): string[] | undefined {
  const entries: unknown[] = [setting].flat().map((entry) => Object(entry).name ?? entry);
  const names = entries.filter((entry) => typeof entry === "string");
  return names.length > 0 ? names : undefined;
}

/** Each entry is a name, or a map with a `name`, the `class` that gives its look and a `title`. */
function ownTypesIn(setting: unknown): OwnType[] {
  return [setting].flat().flatMap((entry) => {
    const { name = entry, class: type = name, title } = Object(entry);
    if (typeof name !== "string" || typeof type !== "string") return [];
    return [{ name, type, ...(typeof title === "string" && { title }) }];
  });
}
