/** A file or folder that shows which tool a project was made for. */
export interface Sign {
  /** Any one of these, from the project's folder. */
  names: string[];
  /** What the file must say, where other programs use its name too. */
  holds?: RegExp;
  /** What it must not say. */
  lacks?: RegExp;
  /** One of these must lie in the project's folder too. */
  beside?: string[];
}

/** A docs tool that no source describes. */
export interface UnreadTool {
  name: string;
  signs: Sign[];
  /** Whether a path from the project's folder, which ends in a slash, holds pages. `text` is the sign's. */
  publishes(path: string, text: string): boolean;
  /** What does not carry over. */
  lost: string;
  /** The names of its pages that are not Markdown. */
  otherPages?: RegExp;
}

const named = (stem: string, endings: string[]): string[] => endings.map((ending) => `${stem}.${ending}`);
const yaml = (stem: string): string[] => named(stem, ["yml", "yaml"]);
const data = (stem: string): string[] => named(stem, ["toml", "yaml", "yml", "json"]);
const program = (stem: string): string[] => named(stem, ["js", "mjs", "cjs", "ts", "mts", "jsx", "tsx"]);
const dependency = (name: string): Sign => ({
  names: ["package.json"],
  holds: new RegExp(`"(?:${name})"\\s*:\\s*"(?:[\\d^~*<>=]|latest|workspace:|catalog:|npm:)`),
});

const USUAL_FOLDERS = /^(?:src\/)?(?:docs?|content|pages|app)\//;
const HUGO_FOLDER = /\b(?:contentDir|source)"?\s*[:=]\s*["']?(?:\.\/)?([^\s"',]+)/gi;
const GITBOOK_ROOT = /(?:^|")root"?\s*:\s*["']?(?:\.\/?)?([^\s"',]*)/m;
const JEKYLL_EXCLUDED = /^exclude:\s*(\[[^\]]*\]|(?:[ \t]*[-#].*\s*)+)/m;

const isBelow = (path: string, folder: string): boolean => path.startsWith(folder.replace(/(?<=[^/])$/, "/"));
const inUsualFolder = (path: string): boolean => USUAL_FOLDERS.test(path);
const anywhere = (): boolean => true;

function isHugoContent(path: string, text: string): boolean {
  const folders = [...text.matchAll(HUGO_FOLDER)].map(([, folder = ""]) => folder);
  return inUsualFolder(path) || folders.some((folder) => isBelow(path, folder));
}

function isJekyllContent(path: string, text: string): boolean {
  const excluded = JEKYLL_EXCLUDED.exec(text)?.[1]?.replace(/#.*/g, "");
  return !excluded?.match(/[\w.][^\s"',\]]*/g)?.some((folder) => isBelow(path, folder));
}

const SPHINX_PAGES = /\.(?:rst|ipynb)$/i;
const MYST_NOTATION = "MyST's directives, roles and cross-references";

/** In order of precedence: Jupyter Book has a `_config.yml` too. */
export const UNREAD_TOOLS: UnreadTool[] = [
  {
    name: "Hugo",
    signs: [
      { names: [...data("hugo"), ...data("config/_default/hugo"), ...data("config/_default/config")] },
      { names: data("config"), holds: /^\W*(?:baseurl|languageCode)"?\s*[:=]/im, beside: ["content"] },
      { names: ["config.toml"], holds: /^baseurl\s*=/im, beside: ["layouts", "themes"] },
      { names: data("config"), beside: ["archetypes", ".hugo_build.lock"] },
    ],
    publishes: isHugoContent,
    lost: "shortcodes, `ref` links, templates, menus, taxonomies and permalinks",
    otherPages: /\.(?:adoc|org|rst)$/i,
  },
  {
    name: "Sphinx with MyST",
    signs: [{ names: ["conf.py"], holds: /["']myst_(?:parser|nb)["']/ }],
    publishes: anywhere,
    lost: `${MYST_NOTATION}, toctrees, API pages and extensions`,
    otherPages: SPHINX_PAGES,
  },
  {
    name: "Sphinx",
    signs: [
      { names: ["conf.py"], holds: /\b[Ss]phinx|^(?:project|html_theme|master_doc|root_doc)\s*=/m },
      { names: ["conf.py"], beside: ["index.rst", "index.md"], holds: /^extensions\s*=/m },
      { names: ["conf.py"], beside: ["index.rst"] },
    ],
    publishes: anywhere,
    lost: "reStructuredText, toctrees, cross-references, API pages and extensions",
    otherPages: SPHINX_PAGES,
  },
  {
    name: "Quarto",
    signs: [{ names: [...yaml("_quarto"), "index.qmd"] }],
    publishes: anywhere,
    lost: "the output of code cells, shortcodes, citations, cross-references and the sidebar",
    otherPages: /\.(?:qmd|rmd|ipynb)$/i,
  },
  {
    name: "MyST",
    signs: [{ names: yaml("myst") }, { names: ["_toc.yml"], holds: /^(?:root:|format:\s*jb-|- file:)/m }],
    publishes: anywhere,
    lost: `${MYST_NOTATION}, citations, the output of code cells and the table of contents`,
    otherPages: SPHINX_PAGES,
  },
  {
    name: "GitBook",
    signs: [
      { names: [...yaml(".gitbook"), "gitbook-docs.yaml"] },
      { names: ["book.json"], holds: /"(?:gitbook|pluginsConfig|structure|root)"\s*:/ },
      { names: ["book.json"], beside: ["SUMMARY.md"] },
      { names: [".gitbook"] },
    ],
    publishes: (path, text) => isBelow(path, GITBOOK_ROOT.exec(text)?.[1] ?? ""),
    lost: "blocks such as `{% hint %}` and `{% tabs %}`, variables, redirects and plugins",
  },
  {
    name: "Nextra",
    signs: [
      { names: [...program("next.config"), ...program("theme.config")], holds: /["']nextra[-"']/ },
      dependency("nextra|nextra-theme-docs"),
    ],
    publishes: inUsualFolder,
    lost: "the order and titles in `_meta` files, React components and the theme's settings",
  },
  {
    name: "Fumadocs",
    signs: [
      { names: [...program("source.config"), ...program("next.config")], holds: /["']fumadocs-/ },
      dependency("fumadocs-(?:core|ui|mdx)"),
    ],
    publishes: inUsualFolder,
    lost: "the order and titles in `meta.json` files, React components and generated API pages",
  },
  {
    name: "Markdoc",
    signs: [
      { names: [...program("markdoc.config"), "markdoc.config.json", "index.mdoc"] },
      { names: program("next.config"), holds: /["']@markdoc\// },
      dependency("@markdoc/(?:markdoc|next\\.js)|@astrojs/markdoc"),
    ],
    publishes: inUsualFolder,
    lost: "tags such as `{% callout %}`, variables, functions and partials",
    otherPages: /\.mdoc$/i,
  },
  {
    name: "Jekyll",
    signs: [
      // Hexo's configuration has the same name.
      { names: [...yaml("_config"), "_config.toml"], lacks: /\bhexo|^(?:source_dir|public_dir):/im },
      {
        names: ["Gemfile"],
        holds: /^\s*gem\s+["'](?:jekyll|github-pages)["']/m,
        beside: ["_posts", "_layouts"],
      },
    ],
    publishes: isJekyllContent,
    lost: "Liquid tags, includes, layouts, data files, collections and permalinks",
  },
];
