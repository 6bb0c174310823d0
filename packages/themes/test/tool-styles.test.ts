import { expect, test } from "bun:test";
import { openFolder } from "@marquetry/source-kit";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";
import { adaptToolStyles } from "../src/tool-styles/adapt.ts";

const folder = temporaryFolders();
const TOOL = {
  dark: '[data-theme="dark"]',
  content: [".markdown"],
  frame: [".navbar"],
  classes: { ".feature": ".mq-feature" },
  variables: { color: ["--brand"], font: ["--font"] },
};

function adapt(text, name = "css/a.css", others = {}) {
  const root = folder({ [name]: text, ...others });
  const site = openFolder(root);
  const published = [{ file: "static/b.png", url: "/b.png" }];
  const { css, files } = adaptToolStyles({ ...TOOL, files: [name, "gone.css"] }, published, site);
  return { css: css.replace(/^@layer mq-tool\{|\}$/g, ""), files, notes: site.diagnostics };
}

test.each([
  [".mine{color:red}", ".mq-main .mine{color:red}"],
  ["article .markdown > .mine, h2, .navbar .mine{color:red}", ".mq-main>.mine{color:red}"],
  ["html{font-size:9px;--gap:1px}", ":root{--gap:1px}"],
  [".markdown{width:9px;--gap:1px}", ".mq-main{--gap:1px}"],
  ["@layer a{@media print{.mine{color:red}}}", "@media print{.mq-main .mine{color:red}}"],
  ["@keyframes a{to{opacity:0}}", "@keyframes a{to{opacity:0}}"],
  [".feature b{top:0}", ".mq-main :is(.feature,.mq-feature) b{top:0}"],
  [".center{top:0}", ".mq-main .center:where(:not([class^=mq-])){top:0}"],
  [":root{--font:Lato}", ":root{--font:Lato;--mq-font-sans:Lato, system-ui, sans-serif}"],
  [":root{--font:var(--theirs)}", ""],
  [".a{color:var(--brand)}", ":root{--brand:var(--mq-primary)}.mq-main .a{color:var(--brand)}"],
  [".a{color:#fff;background:var(--theirs)}", ".mq-main .a{background:var(--theirs)}"],
  [".a{color:var(--theirs);background:#00f}", ".mq-main .a{color:var(--theirs)}"],
  [
    ".a{color:var(--theirs);background:var(--brand)}",
    ":root{--brand:var(--mq-primary)}.mq-main .a{color:var(--mq-on-accent);background:var(--mq-primary)}",
  ],
  [".a{color red;top:0} .b{left:0", ".mq-main .a{top:0}.mq-main .b{left:0}"],
])("%s", (written, kept) => {
  expect(adapt(written).css).toBe(kept);
});

test("the frame and bare elements are left out, with one note", () => {
  const { css, notes } = adapt(
    '@import "https://example.com/a.css"; *,body,main,header a,[class*=card],.markdown+.a{display:none} .navbar{top:0}',
  );
  expect(css).toBe("");
  expect(notes).toMatchObject([{ id: "css-left-out", severity: "info", file: "css/a.css" }]);
});

test("the tool's dark scheme is ours, whether chosen or the system's", () => {
  expect(adapt("html[data-theme='dark'] .a{top:0}").css).toBe(
    ":root[data-scheme=dark] .mq-main .a{top:0}" +
      "@media (prefers-color-scheme:dark){:root:not([data-scheme=light]) .mq-main .a{top:0}}",
  );
});

test("local fonts and pictures are copied, and other hosts' fonts are left out", () => {
  const { css, files } = adapt(
    `@font-face{font-family:A;src:url("../a.woff2?v=1")} @font-face{font-family:B;src:url(https://example.com/b.woff2)}
    .a{background:url(/b.png)} .b{background:url(../../../../outside.png);top:0}`,
    "css/a.css",
    { "a.woff2": "font", "static/b.png": "picture" },
  );
  expect(files.map(({ content }) => Buffer.from(content).toString())).toEqual(["font", "picture"]);
  for (const { url } of files) expect(css).toContain(`url(${url.split("/").pop()}`);
  expect(css).not.toMatch(/example|outside/);
  expect(css).toContain(".b{top:0}");
});

test("Sass is read as far as it is nesting, variables and imports", () => {
  const { css } = adapt(
    '@use "sizes"; // a comment\n@mixin m { .x { top: 0 } }\n.a { @include m; &-b { top: sizes.$gap; left: $lost } }',
    "css/a.scss",
    { "css/_sizes.scss": '@import "a"; $gap: 2px;' },
  );
  expect(css).toBe(".mq-main .a-b{top:2px}");
});
