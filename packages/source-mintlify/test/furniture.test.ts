import { expect, test } from "bun:test";
import { editionsOf, openFolder } from "@marquetry/source-kit";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";
import { mintlifySource } from "../src/index.ts";

const folderWith = temporaryFolders();

function describeSite(configuration, pages, file = "docs.json") {
  const files = Object.entries(pages).map(([name, keys]) => [
    `${name}.mdx`,
    `---\ntitle: ${name}\n${keys}\n---\n`,
  ]);
  return mintlifySource.describe(
    openFolder(folderWith({ [file]: JSON.stringify(configuration), ...Object.fromEntries(files) })),
  );
}

const tabs = (folder) => [
  {
    tab: "Guides",
    groups: [{ group: "Start", pages: [`${folder}a`, { group: "Deep", tag: "New", pages: [`${folder}b`] }] }],
  },
  { tab: "API", pages: [`${folder}c`] },
];

test("each language has its own tabs and header, and a page knows its translation", async () => {
  const navbar = (label) => ({ primary: { type: "button", label, href: "https://example.com" } });
  const languages = [
    { language: "jp", tabs: tabs("jp/"), navbar: navbar("開始") },
    { language: "en", default: true, tabs: tabs("") },
  ];
  const pages = Object.fromEntries(
    ["a", "b", "c", "jp/a", "jp/b", "jp/c", "jp/stray"].map((name) => [name, ""]),
  );
  const site = await describeSite({ navbar: navbar("Start"), navigation: { languages } }, pages);
  const editions = editionsOf(site);
  const [english, japanese] = editions.all;
  expect([english.language.lang, japanese.language.lang]).toEqual(["en", "ja"]);
  expect(editions.settingsOf(japanese)).toMatchObject({
    tabs: true,
    header: [{ label: "開始", button: true }],
  });
  expect(editions.navigationOf(japanese).map(({ label }) => label)).toEqual(["Guides", "API"]);
  expect(editions.navigationOf(english)[0].children[0].children[1]).toMatchObject({
    fold: "closed",
    badge: { text: "New" },
  });
  expect(editions.counterpart(editions.pageNamed("b.mdx"), japanese).file).toBe("jp/b.mdx");
  expect(editions.pageNamed("jp/stray.mdx")).toMatchObject({
    edition: japanese.id,
    listing: { search: false },
  });
});

test("the brand, the footer, the banner and a page's mode carry over", async () => {
  const configuration = {
    colors: { primary: "#166e3f", light: "#26bd6c" },
    logo: { light: "/light.svg", dark: "/dark.svg" },
    banner: { content: "It is **out**", dismissible: true },
    footer: {
      socials: { twitter: "https://example.com/x" },
      links: [{ header: "Help", items: [{ label: "A", href: "/a" }] }],
    },
    redirects: [{ source: "/old/:slug*", destination: "/new/:slug*" }],
    navigation: { pages: ["a", "b"] },
  };
  const site = await describeSite(configuration, { a: "mode: custom", b: "noindex: true" });
  expect(site.settings).toMatchObject({
    color: "#166e3f",
    color_dark: "#26bd6c",
    logo_dark: "/dark.svg",
    show_title: false,
    banner: { text: "It is **out**", dismissible: true },
    social: [{ icon: "x" }],
    footer: [{ title: "Help", items: [{ label: "A", href: "/a" }] }],
  });
  expect(site.redirectPatterns).toEqual([{ from: "/old/", to: "/new/", keepsRest: true }]);
  expect(site.pages[0].furniture).toMatchObject({ sidebar: false, width: "full" });
  expect(site.pages[1].listing.index).toBe(false);
});

test("the tabs of mint.json claim groups by path, and its versions by name", async () => {
  const configuration = {
    versions: ["v2", "v1"],
    tabs: [{ name: "API", url: "api" }],
    navigation: [
      { group: "New", version: "v2", pages: ["v2/a"] },
      { group: "Old", version: "v1", pages: ["v1/a"] },
      { group: "Calls", pages: ["api/cats"] },
    ],
  };
  const site = await describeSite(configuration, { "v2/a": "", "v1/a": "", "api/cats": "" }, "mint.json");
  const editions = editionsOf(site);
  const shown = (edition) =>
    editions.navigationOf(edition).map(({ label, children }) => `${label}: ${children[0].label}`);
  expect(editions.all.map(shown)).toEqual([
    ["Documentation: New", "API: Calls"],
    ["Documentation: Old", "API: Calls"],
  ]);
});
