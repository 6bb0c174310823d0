import type { Dialect } from "@marquetry/core";
import { BLOCK_EXTENSIONS } from "./blocks/syntaxes.ts";
import { INLINE_EXTENSIONS } from "./inline/extensions.ts";

type Syntaxes = Dialect["syntaxes"];
type Config = Record<string, unknown>;

/** What each extension of `mkdocs.yml` turns on. Where two syntaxes could read the same text, the earlier does. */
const EXTENSIONS: Record<string, (config: Config) => Syntaxes> = {
  ...BLOCK_EXTENSIONS,
  ...INLINE_EXTENSIONS,
};

const ALWAYS_ON = ["toc", "fenced_code", "mkdocstrings"];
const EXTRA = ["abbr", "attr_list", "def_list", "md_in_html"];
const BUNDLES: Record<string, string[]> = {
  extra: EXTRA,
  "pymdownx.extra": [...EXTRA, "pymdownx.superfences"],
};

/** The extensions that a page is read with when no `mkdocs.yml` names them. */
export const MATERIAL_EXTENSIONS: Record<string, object> = {
  abbr: {},
  admonition: {},
  attr_list: {},
  def_list: {},
  md_in_html: {},
  "pymdownx.arithmatex": {},
  "pymdownx.blocks.caption": {},
  "pymdownx.caret": {},
  "pymdownx.critic": {},
  "pymdownx.details": {},
  "pymdownx.emoji": {},
  "pymdownx.inlinehilite": {},
  "pymdownx.keys": {},
  "pymdownx.mark": {},
  "pymdownx.snippets": {},
  "pymdownx.tabbed": {},
  "pymdownx.tilde": {},
};

/** The syntaxes for a site's `markdown_extensions`, given as each one's configuration by its name. */
export function mkdocsSyntaxes(extensions: Record<string, object>): Syntaxes {
  const configs = new Map<string, object>(ALWAYS_ON.map((name) => [name, {}]));
  for (const [written, config] of Object.entries(extensions)) {
    const name = written.replace(/^markdown\.extensions\./, "").replace(/:\w+$/, "");
    for (const part of Object.hasOwn(BUNDLES, name) ? (BUNDLES[name] ?? []) : [])
      if (!configs.has(part)) configs.set(part, {});
    configs.set(name, config ?? {});
  }

  const syntaxes: Syntaxes = {};
  for (const [name, turnOn] of Object.entries(EXTENSIONS)) {
    const config = configs.get(name);
    for (const [syntax, options] of Object.entries(config ? turnOn({ ...config }) : {}))
      syntaxes[syntax] = { ...syntaxes[syntax], ...options };
  }
  return syntaxes;
}
