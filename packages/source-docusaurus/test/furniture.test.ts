import { expect, test } from "bun:test";
import { described, page } from "./support.ts";

const DOCS = { "docs/a.md": "# A", "docs/b.md": "# B" };

test("every kind of navbar item has its place", async () => {
  const items = [
    { type: "doc", docId: "b" },
    { type: "docSidebar", sidebarId: "main", label: "Guide" },
    { label: "More", position: "right", items: [{ to: "blog", label: "Blog" }] },
    { type: "html", value: '<a href="https://example.com/?a&amp;b"><b>Shop</b></a>' },
    { type: "search" },
    { type: "custom-picker" },
    { href: "https://example.com/chat", className: "header-discord-link" },
    { href: "https://github.com/kiln/kiln", "aria-label": "Code" },
  ];
  const { settings, diagnostics } = await described(
    { themeConfig: { navbar: { items } } },
    { ...DOCS, "sidebars.js": "exports.main = ['a', 'b']" },
  );
  expect(settings.header).toMatchObject([
    { label: "B", href: "/docs/b/", side: "start" },
    { label: "Guide", href: "/docs/a/", match: "^/docs/" },
    { label: "More", side: "end", items: [{ label: "Blog", href: "/blog", match: "^/blog/" }] },
    { label: "Shop", href: "https://example.com/?a&b" },
  ]);
  expect(settings.social).toMatchObject([{ icon: "discord" }, { icon: "github", label: "Code" }]);
  expect(diagnostics).toMatchObject([
    { severity: "info", message: expect.stringContaining("custom-picker") },
  ]);
});

test("the footer, banner, logos, colour and head carry over", async () => {
  const { settings, toolStyles } = await described(
    {
      baseUrl: "/kiln/",
      theme: { customCss: "./src/custom.css" },
      scripts: ["/kiln/count.js"],
      themeConfig: {
        metadata: [{ name: "author", content: "Kiln" }],
        navbar: { logo: { src: "a.svg", srcDark: "b.svg" } },
        announcementBar: { content: "<b>2 * 3</b>\n     is out", isCloseable: false },
        footer: {
          copyright: "© Kiln",
          links: [
            { title: "Help", items: [{ html: '<a href="/docs/a"><img alt="Badge" src="x.svg"></a>' }] },
          ],
        },
      },
    },
    {
      ...DOCS,
      "src/custom.css": '@import "./colors.css";\n@import "a-package/b.css";',
      "src/colors.css":
        ":root { --ifm-color-primary: #a00 } [data-theme='dark'] { --ifm-color-primary: #f88 }",
    },
  );
  expect(toolStyles.files).toEqual(["src/colors.css", "src/custom.css"]);
  expect(settings).toMatchObject({
    color: "#a00",
    color_dark: "#f88",
    logo_dark: "b.svg",
    show_title: false,
    copyright: "© Kiln",
    banner: { text: "<b>2 &#42; 3</b> is out", dismissible: false },
    footer: [{ title: "Help", items: [{ label: "Badge", href: "/docs/a" }] }],
    head: [
      { tag: "meta", attrs: { name: "author" } },
      { tag: "script", attrs: { src: "/count.js" } },
    ],
  });
});

test("only a plugin that asks for dates has them", async () => {
  const site = await described(
    { docs: { showLastUpdateTime: true } },
    { ...DOCS, "docs/b.md": page("last_update:\n  date: 1/31/2024"), "src/pages/about.md": "# About" },
  );
  expect(site.settings.last_updated).toBe(true);
  expect(["/docs/a/", "/docs/b/", "/about/"].map((url) => site.pageAt(url).updated)).toEqual([
    undefined,
    "2024-01-31T00:00:00.000Z",
    false,
  ]);
});

test("a site with one scheme has that scheme's colour, and one that names none has Docusaurus's", async () => {
  const css = ":root { --ifm-color-primary: #a00 } [data-theme='dark'] { --ifm-color-primary: #f88 }";
  const colors = async (colorMode, text) => {
    const config = { theme: { customCss: "a.css" }, themeConfig: { colorMode } };
    const { settings } = await described(config, { ...DOCS, "a.css": text });
    return [settings.color, settings.color_dark];
  };
  expect(await colors({ disableSwitch: true }, css)).toEqual(["#a00", undefined]);
  expect(await colors({ disableSwitch: true, defaultMode: "dark" }, css)).toEqual(["#f88", undefined]);
  expect(await colors({}, "")).toEqual(["#3578e5", undefined]);
});
