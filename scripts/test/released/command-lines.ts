// Each row is a command line, and text that it must print or a file that it must leave. Rows are added, never edited.

export const FILES = {
  "a.md": "# Title\n\n!!! tip\n    Some <b>bold</b> words that wrap in a narrow terminal.\n",
  "site/marquetry.toml": 'title = "Site"\n',
  "site/pages/index.md": "# Home\n",
  "faulty/index.md": "# Home\n\n[Gone](gone.md)\n",
  "book/mkdocs.yml": "site_name: Book\n",
  "book/docs/index.md": "# Book\n",
  "guide.md": `---
title: Sharpen a saw
summary: Make an old saw cut again.
tags: linux
difficulty: beginner
---
[step: File]
File each tooth.

[Teeth](teeth.png)
[/step]
`,
  "theme.yml": `name: Mine\nvariant: dark\npalette:\n${[..."0123456789ABCDEF"]
    .map((digit) => `  base0${digit}: "#${digit.repeat(6)}"\n`)
    .join("")}`,
};

const THEMES = ["comte", "gouda", "pycorino", "rustique", "elmental", "rubyola"];
const SOURCES =
  "marquetry marque juicer mkdocs mdbook docusaurus vitepress starlight mintlify obsidian".split(" ");

export const COMMAND_LINES = [
  { line: "--help --debug", prints: "build" },
  { line: "-h", prints: "build" },
  { line: "help build", prints: "--out" },
  { line: "--version", prints: /^\d+\.\d+/ },
  { line: "build -v", prints: /^\d+\.\d+/ },
  ...THEMES.map((theme) => ({
    line: `new x --theme ${theme}`,
    file: "x/marquetry.toml",
    holds: `"${theme}"`,
  })),
  { line: "new x --layout topnav --theme legacy/Gouda", file: "x/marquetry.toml", holds: '"topnav"' },
  ...["default", "xmb", "crossmediabar"].map((layout) => ({
    line: `new x --layout ${layout}`,
    file: "x/marquetry.toml",
    holds: '"topnav"',
  })),
  { line: "new x layout:sidebar theme:default", file: "x/marquetry.toml", holds: '"sidebar"' },
  {
    line: "build site --out x --base /manual/ --dialect github --no-search --strict --format text",
    file: "x/404.html",
    holds: "/manual/",
  },
  { line: "build faulty --no-search --strict --format json", status: 1, prints: '"link-broken"' },
  { line: "render a.md --to html --safe --standalone --strict", prints: /<style.*&lt;b&gt;bold/s },
  { line: "render - --to json --dialect mkdocs", prints: /"version": ?1.*"callout"/s },
  { line: "view a.md --width 30 --theme nord --dialect mkdocs --strict", prints: /Some.*\n.*narrow/ },
  { line: "view - --theme theme.yml", prints: "Title" },
  { line: "convert - --to github --dialect mkdocs --strict", prints: "> [!TIP]" },
  { line: "convert a.md --to json --out x", file: "x/a.json", holds: '"callout"' },
  { line: "convert a.md --to github --write", file: "a.md", holds: "> [!TIP]" },
  { line: "check a.md --dialect mkdocs --for github --fix --format text", prints: /1 (page|file)/ },
  { line: "check faulty --strict --format json", status: 1, prints: '"link-broken"' },
  { line: "check faulty --format github", prints: "::warning " },
  {
    line: "migrate book x --from mkdocs --to github --layout topnav --theme gouda",
    file: "x/marquetry.toml",
    holds: '"gouda"',
  },
  ...SOURCES.map((source) => ({
    line: `migrate book x --from ${source}`,
    file: "x/marquetry.toml",
    holds: "Book",
  })),
  { line: "present a.md -t nord -w 30 --dialect mkdocs --strict", prints: /Some.*\n.*narrow/ },
  { line: "present - --theme nord --width 40 --theme-file theme.yml", prints: "Title" },
  { line: "present a.md --html x.html", file: "x.html", holds: "Title" },
  { line: "present a.md --html=-", prints: "</html>" },
  {
    line: "publish --dry-run --base-url https://example.com/saw/ --dialect projectpublic --strict",
    prints: "https://example.com/saw/teeth.png",
  },
  { line: "theme new site walnut --reference gouda --force", file: "site/themes/walnut.css", holds: "--" },
  { line: "theme template site", file: "site/themes/template.css", holds: "--" },
  { line: "migrate book x --from no-such-tool", status: 2 },
  { line: "build --no-such-flag", status: 2 },
];
