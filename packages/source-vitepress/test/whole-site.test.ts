import { expect, test } from "bun:test";
import { editionsOf, openFolder } from "@marquetry/source-kit";
import { foundIn } from "../../../test-support/search.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { vitePressSource } from "../src/index.ts";

const folder = temporaryFolders();
const configured = (config: object) => ({
  ".vitepress/config.js": `export default ${JSON.stringify(config)}`,
});
const describe = async (files) => vitePressSource.describe(openFolder(folder(files)));
const pageAt = (model, url: string) => model.pages.find((page) => page.url === url);

test("the header, footer, brand and labels become settings", async () => {
  const { settings, toolStyles } = await describe({
    ...configured({
      base: "/farm/",
      lastUpdated: true,
      head: [
        ["link", { rel: "icon", href: "/farm/icon.svg" }],
        ["script", { src: "/farm/a.js", defer: "" }],
      ],
      locales: { root: { label: "English" }, de: { label: "Deutsch", link: "https://de.example.com/" } },
      themeConfig: {
        logo: { light: "/a.svg", dark: "/b.svg" },
        siteTitle: false,
        nav: [
          { text: "<b>Guide</b>", link: "/guide/", activeMatch: "^/guide/" },
          { component: "Picker" },
          { text: "More", items: [{ text: "Help", items: [{ text: "FAQ", link: "/faq" }] }] },
        ],
        socialLinks: [{ icon: { svg: "<svg/>" }, link: "https://example.com", ariaLabel: "Us" }],
        footer: { message: "Free.", copyright: "© Us" },
        outline: { level: "deep", label: "Within" },
        lastUpdated: { text: "Changed" },
      },
    }),
    ".vitepress/theme/index.ts": 'import "./all.css";',
    ".vitepress/theme/all.css": '@import "./colours.css";',
    ".vitepress/theme/colours.css": ":root { --vp-c-brand-1: #0a5 } .dark { --vp-c-brand-1: #5fa }",
    "index.md": "# Home",
  });
  expect(settings).toMatchObject({
    logo: "/a.svg",
    logo_dark: "/b.svg",
    show_title: false,
    favicon: "/icon.svg",
    color: "#0a5",
    color_dark: "#5fa",
    head: [{ tag: "script", attrs: { src: "/a.js", defer: "" } }],
    header: [
      { label: "Guide", href: "/guide/", match: "^/guide/" },
      { label: "More", items: [{ label: "Help", items: [{ label: "FAQ", href: "/faq" }] }] },
      { label: "Languages", items: [{ label: "Deutsch", href: "https://de.example.com/" }] },
    ],
    social: [{ icon: "<svg/>", href: "https://example.com", label: "Us" }],
    copyright: "Free.<br>© Us",
    outline: [2, 6],
    last_updated: true,
    words: { on_this_page: "Within", last_updated: "Changed: {date}" },
  });
  expect(toolStyles?.files).toEqual([".vitepress/theme/all.css"]);
});

test("a page shows the sidebar of its longest prefix, listed there or not", async () => {
  const guide = [
    { text: "Fixed", items: [{ text: 'Start <span class="badge tip">new</span>', link: "/guide/start" }] },
    { text: "Shut", collapsed: true, items: [{ text: "Wax", link: "/guide/start#wax" }] },
  ];
  const model = await describe({
    ...configured({
      themeConfig: {
        nav: [{ text: "Learn", link: "/guide/start" }],
        sidebar: {
          "/guide/": guide,
          "/guide/api/": { base: "/guide/api/", items: [{ text: "A", link: "/a" }] },
        },
      },
    }),
    ...Object.fromEntries(
      ["about", "guide/start", "guide/api/a", "guide/api/b"].map((path) => [`${path}.md`, "# T"]),
    ),
  });
  expect(model.settings.tabs).toBe("hidden");
  expect(model.navigation).toMatchObject([
    {
      label: "Learn",
      children: [
        { kind: "section", children: [{ label: "Start", badge: { text: "new", tone: "tip" } }] },
        { fold: "closed", children: [{ page: "guide/start.md", suffix: "#wax" }] },
      ],
    },
    { label: "Api", children: [{ page: "guide/api/a.md" }] },
  ]);
  const sidebars = ["/about.html", "/guide/api/b.html"].map((url) => pageAt(model, url).furniture.sidebar);
  expect(sidebars).toEqual([false, "Api"]);
});

test("each locale has its own settings and sidebar, and no page that it lacks", async () => {
  const model = await describe({
    ...configured({
      locales: { root: { label: "English", lang: "en" }, fa: { label: "فارسی", lang: "fa-IR", dir: "rtl" } },
      themeConfig: { sidebar: [{ text: "A", link: "/a" }], editLink: { pattern: "https://e.com/:path" } },
    }),
    "fa/config.ts": `export default { themeConfig: { sidebar: [{ text: "آ", link: "/fa/a" }], editLink: { text: "ویرایش" } } }`,
    "a.md": "# A",
    "b.md": "# B",
    "fa/a.md": "# آ",
  });
  const editions = editionsOf(model);
  const persian = editions.of(pageAt(model, "/fa/a.html"));
  expect(model.pages).toHaveLength(3);
  expect(editions.settingsOf(persian)).toMatchObject({
    lang: "fa-IR",
    dir: "rtl",
    words: { edit_page: "ویرایش" },
  });
  expect(editions.navigationOf(persian)).toMatchObject([{ page: "fa/a.md" }]);
  expect(editions.counterpart(pageAt(model, "/a.html"), persian)?.editUrl).toBe("https://e.com/fa/a.md");
});

test("a page's front matter, and the sitemap's filter, set its switches", async () => {
  const model = await describe({
    ".vitepress/config.js": `export default { sitemap: { transformItems: (all) => all.filter(({ url }) => url !== "b.html") } }`,
    "a.md":
      "---\nnavbar: false\nprev: Back\nnext: { link: /b }\neditLink: false\nlastUpdated: 2024-05-01\n---\n# A",
    "b.md": "---\nlayout: false\n---\nBare.",
  });
  expect(model.pages).toMatchObject([
    {
      furniture: { header: false, prev: { label: "Back" }, next: { href: "/b" } },
      editUrl: "",
      updated: "2024-05-01T00:00:00.000Z",
    },
    { furniture: { header: false, sidebar: false, width: "full" }, listing: { sitemap: false } },
  ]);
  expect(model.pages[0]?.listing).toBeUndefined();
});

test("a home page that is only a component is made anew, and one with text is kept", async () => {
  const home = '<script setup>\nimport Home from "./Home.vue"\n</script>\n\n<Home :a="1 > 0" />\n';
  const files = { ...configured({ title: "Farm", description: "Fruit." }), "pears.md": "# Pears" };
  const site = await build(folder({ ...files, "index.md": home }));
  expect(site.diagnostics.map(({ id }) => id)).toEqual(["home-page-made"]);
  expect(site.select("index.html", "main")[0]).toMatch(/Farm.*Fruit\./s);
  expect((await describe({ ...files, "index.md": `${home}\nWelcome.` })).programmedHome).toBeUndefined();
});

test("a page with `search: false` is built, but not indexed", async () => {
  const files = {
    "index.md": "# Home\n\nWelcome.",
    "scraps.md": "---\nsearch: false\n---\n# Scraps\n\nOffcuts.",
  };
  const site = await build(folder({ ...configured({ title: "Workshop" }), ...files }), { search: true });
  expect(site.has("scraps.html")).toBe(true);
  expect(await foundIn(site.out, "offcuts")).toEqual([]);
  expect(await foundIn(site.out, "welcome")).toEqual(["/"]);
});

test("a page with `outline: false` has no outline", async () => {
  const body = "# Finishes\n\n## Oil\n\nRub it in.\n\n## Wax\n\nBuff it.";
  const files = { "index.md": body, "finishes.md": `---\noutline: false\n---\n${body}` };
  const site = await build(folder({ ...configured({ title: "Workshop" }), ...files }));
  expect(site.read("index.html")).toContain("On this page");
  expect(site.read("finishes.html")).not.toContain("On this page");
});
