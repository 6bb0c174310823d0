import type { Dialect, Syntax } from "@marquetry/core";
import { highlight } from "../code/highlight.ts";
import { inlineCode } from "../code/inline-code.ts";
import { FENCE_STYLE, superfences } from "../code/superfences.ts";
import { abbreviations } from "./abbreviations.ts";
import { buttons } from "./buttons.ts";
import { critic } from "./critic.ts";
import { crossReferences } from "./cross-references.ts";
import { headingReferences } from "./heading-references.ts";
import { icons } from "./icons.ts";
import { keys } from "./keys.ts";
import { magicLinks } from "./magic-links.ts";
import { smartSymbols } from "./smart-symbols.ts";

export const inlineSyntaxes: Syntax[] = [
  abbreviations,
  buttons,
  critic,
  headingReferences,
  crossReferences,
  highlight,
  icons,
  inlineCode,
  keys,
  magicLinks,
  smartSymbols,
  superfences,
];

/** What the extensions for text and code turn on, in the order in which they read. */
export const INLINE_EXTENSIONS: Record<string, (config: Record<string, unknown>) => Dialect["syntaxes"]> = {
  "pymdownx.critic": () => ({ critic: {} }),
  "pymdownx.inlinehilite": () => ({ "inline-highlight": {} }),
  autorefs: ({ anchors }) => ({
    ...(anchors ? { "heading-references": { anchors } } : {}),
    "cross-references": {},
  }),
  abbr: () => ({ abbreviations: {} }),
  attr_list: () => ({ attributes: { onListItems: true, python: true }, "button-links": {} }),
  fenced_code: () => ({ fences: { write: FENCE_STYLE }, superfences: {} }),
  codehilite: (config) => ({
    "highlight-settings": { headers: true, lineNumbers: config.linenums === true },
  }),
  "pymdownx.highlight": (config): Dialect["syntaxes"] =>
    config.linenums === true ? { "highlight-settings": { lineNumbers: true } } : {},
  "pymdownx.arithmatex": () => ({ math: { brackets: true } }),
  mdx_math: () => ({ math: { brackets: true } }),
  "pymdownx.emoji": () => ({ "icon-codes": {}, emoji: { twemoji: true } }),
  "pymdownx.keys": (config) => ({ keys: { keyMap: config.key_map ?? {} } }),
  "pymdownx.mark": (config) => ({ marks: { mark: true, smart: config.smart_mark !== false } }),
  "pymdownx.caret": (config) => ({
    marks: { insert: config.insert !== false, sup: config.superscript !== false },
  }),
  "pymdownx.tilde": (config) => ({ marks: { sub: config.subscript !== false } }),
  "pymdownx.smartsymbols": (config) => ({ "smart-symbols": config }),
  "pymdownx.magiclink": (config): Dialect["syntaxes"] => {
    const { provider, user, repo, normalize_issue_symbols: normalize } = config;
    const isOn = config.repo_url_shorthand === true || config.social_url_shorthand === true;
    return isOn ? { "magic-links": { provider, user, repo, normalize } } : {};
  },
};
