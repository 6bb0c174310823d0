import { expect, test } from "bun:test";
import { editionsOf, openFolder } from "@marquetry/source-kit";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { starlightSource } from "../src/index.ts";

const folder = temporaryFolders();
const DOCS = "src/content/docs/";
const describe = async (files) => starlightSource.describe(openFolder(folder(files)));
const pageAt = (model, url: string) => model.pages.find((page) => page.url === url);
const page = (frontMatter: string) => `---\n${frontMatter}\n---\nText.\n`;

function configured(options: object, plugin = "starlight-other", pluginOptions: unknown = {}) {
  const source = `import starlight from "@astrojs/starlight"; import plugin from "${plugin}";
    const plugins = [plugin(${JSON.stringify(pluginOptions)})];
    export default { integrations: [starlight({ title: "Shop", plugins, ...${JSON.stringify(options)} })] };`;
  return { "astro.config.mjs": source };
}

test("the brand, social links, head and labels become settings", async () => {
  const { settings } = await describe({
    ...configured({
      logo: { light: "./src/a.svg", dark: "~/b.svg", replacesTitle: true },
      social: { "x.com": "https://x.com/shop" },
      head: [{ tag: "meta", attrs: { name: "author", content: "Us" } }],
      customCss: ["@fontsource/inter", "./src/own.css"],
      tableOfContents: { maxHeadingLevel: 4 },
    }),
    "src/own.css": ":root { --sl-color-accent: #5fa } :root[data-theme='light'] { --sl-color-accent: #0a5 }",
    "src/content/i18n/en.json": '{ "page.editLink": "Mend it" }',
    [`${DOCS}index.md`]: page("title: Home"),
  });
  expect(settings).toMatchObject({
    logo: "src/a.svg",
    logo_dark: "src/b.svg",
    show_title: false,
    color: "#0a5",
    color_dark: "#5fa",
    social: [{ icon: "x", href: "https://x.com/shop" }],
    head: [{ tag: "meta", attrs: { name: "author", content: "Us" } }],
    outline: [2, 4],
    words: { edit_page: "Mend it" },
  });
});

test("a language is translated by its `lang`, and shows the default text where it has none", async () => {
  const files = {
    ...configured({
      title: { en: "Shop", "zh-CN": "店" },
      defaultLocale: "en",
      locales: { "zh-cn": { label: "中文", lang: "zh-CN" }, en: { label: "English" } },
      sidebar: [
        {
          label: "Tools",
          translations: { "zh-CN": "工具" },
          collapsed: true,
          badge: { text: { en: "New", "zh-CN": "新" }, variant: "caution" },
          items: ["awl", { label: "Teeth", link: "/saw/#_top" }],
        },
      ],
    }),
    [`${DOCS}en/awl.md`]: page("title: Awl\nsidebar: { badge: Old }"),
    [`${DOCS}en/saw.md`]: page("title: Saw"),
    [`${DOCS}zh-cn/awl.md`]: page("title: 锥\ndraft: true"),
    [`${DOCS}zh-cn/saw.md`]: page("title: 锯"),
  };
  const model = await describe(files);
  const editions = editionsOf(model);
  const awl = pageAt(model, "/zh-cn/awl/");
  expect(editions.isUntranslated(awl)).toBe(true);
  expect(editions.settingsOf(editions.of(awl)).title).toBe("店");
  expect(editions.navigationOf(editions.of(awl))).toMatchObject([
    {
      label: "工具",
      fold: "closed",
      badge: { text: "新", tone: "warning" },
      children: [
        { page: awl.file, badge: { text: "Old" } },
        { page: `${DOCS}zh-cn/saw.md`, suffix: "#_top" },
      ],
    },
  ]);
  expect((await build(folder(files))).select("zh-cn/awl/index.html", "main h1")[0]).toContain("Awl");
});

test("each version has its own sidebar", async () => {
  const model = await describe({
    ...configured({}, "starlight-versions", { versions: [{ slug: "1.0", label: "v1" }] }),
    "src/content/versions/1.0.json": '{ "sidebar": [{ "label": "Old saw", "slug": "saw" }] }',
    [`${DOCS}saw.md`]: page("title: Saw"),
    [`${DOCS}1.0/saw.md`]: page("title: Saw\nslug: 1.0/saw"),
  });
  const editions = editionsOf(model);
  expect(editions.all.map(({ version }) => `${version?.label} ${version?.status}`)).toEqual([
    "Latest current",
    "v1 old",
  ]);
  expect(editions.all.map((one) => editions.navigationOf(one).map(({ label }) => label))).toEqual([
    ["Saw"],
    ["Old saw"],
  ]);
  expect(editions.counterpart(pageAt(model, "/1.0/saw/"), editions.first)?.url).toBe("/saw/");
});

test("topics are tabs, which a page may join", async () => {
  const model = await describe({
    ...configured({}, "starlight-sidebar-topics", [
      { label: "Guides", link: "/a/", icon: "rocket", items: ["a"] },
      { label: "Reference", id: "api", link: "/b/", items: ["b"] },
    ]),
    [`${DOCS}a.md`]: page("title: A"),
    [`${DOCS}b.md`]: page("title: B"),
    [`${DOCS}c.md`]: page("title: C\ntopic: api"),
  });
  expect(model.settings.tabs).toBe(true);
  expect(model.navigation).toMatchObject([{ label: "Guides", icon: "rocket" }, { label: "Reference" }]);
  expect(pageAt(model, "/c/").furniture.sidebar).toBe("Reference");
});

test("front matter sets a page's switches, and a home page in Astro is made anew", async () => {
  const model = await describe({
    ...configured({ pagination: false }),
    "src/pages/index.astro": "<h1>Shop</h1>",
    [`${DOCS}a.md`]: page(
      "title: A\ntemplate: splash\npagefind: false\neditUrl: false\nnext: Onward\nbanner: { content: <b>Sale</b> }",
    ),
  });
  expect(model.programmedHome).toBe("src/pages/index.astro");
  expect(model.pages[0]).toMatchObject({
    editUrl: "",
    listing: { search: false },
    furniture: {
      sidebar: false,
      width: "wide",
      prev: false,
      next: { label: "Onward" },
      banner: { text: "<b>Sale</b>" },
    },
  });
});

test("a `title` in a page's head is its only one", async () => {
  const home = page("title: Home\nhead: [{ tag: title, content: Saws & awls }]");
  const site = await build(folder({ ...configured({}), [`${DOCS}index.md`]: home }));
  expect(site.select("index.html", "head title")).toEqual(["Saws &amp; awls"]);
});
