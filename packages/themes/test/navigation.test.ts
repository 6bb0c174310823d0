import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { describedSite, entry, group, page } from "./described-site.ts";

const folder = temporaryFolders();
const buildModel = (model) => build(folder(describedSite(model)));
const LINKS = ".mq-nav-links a";

const TABBED = {
  pages: [
    ...["guide/a", "guide/b", "guide/stray", "api/x", "api/y", "news", "about"].map((name) => page(name)),
    page("guest", { furniture: { sidebar: "API" } }),
  ],
  navigation: [
    group("Guide", [entry("guide/a"), entry("guide/b")]),
    group("API", [entry("api/y")], { page: "api/x.md" }),
    entry("news"),
  ],
};

test("a page shows its own tab's sidebar, and its neighbours stay within that", async () => {
  const site = await buildModel({ ...TABBED, settings: { tabs: true } });
  expect(site.targets("guide/b/index.html", ".mq-site-tabs a")).toEqual(["/guide/a/", "/api/x/", "/news/"]);
  expect(site.select("api/y/index.html", ".mq-site-tabs [aria-current]")).toEqual(["API"]);
  expect(site.targets("api/y/index.html", LINKS)).toEqual(["/api/x/", "/api/y/"]);
  expect(site.targets("guide/b/index.html", ".mq-page-nav a")).toEqual(["/guide/a/"]);
  expect(site.select("news/index.html", LINKS)).toEqual([]);
});

test("a page that no tab lists takes the one that it names, or that of its folder, or none", async () => {
  const site = await buildModel({ ...TABBED, settings: { tabs: "hidden" } });
  expect(site.select("guest/index.html", LINKS)).toEqual(["API", "api/y"]);
  expect(site.select("guide/stray/index.html", LINKS)).toEqual(["guide/a", "guide/b"]);
  expect(site.select("about/index.html", LINKS)).toEqual([]);
  expect(site.select("guide/a/index.html", ".mq-tab-links")).toEqual([]);
});

test("an entry with an anchor leads there, and is no page of the reading order", async () => {
  const site = await buildModel({
    pages: [page("a"), page("b", { text: "# B\n\n## Wax\n" })],
    navigation: [entry("b", { label: "Waxing", suffix: "#wax" }), entry("a"), entry("b")],
  });
  expect(site.targets("b/index.html", LINKS)).toEqual(["/b/#wax", "/a/", "/b/"]);
  expect(site.select("b/index.html", ".mq-nav [aria-current]")).toEqual(["b"]);
  expect(site.targets("a/index.html", ".mq-page-nav a")).toEqual(["/b/"]);
});

test("groups keep their fold, icon and badge, and the page's own is open", async () => {
  const site = await buildModel({
    pages: ["a", "b", "c"].map((name) => page(name)),
    navigation: [
      group("Shut", [entry("a")], { fold: "closed", icon: "flame" }),
      group("Open", [group("Fixed", [entry("b")], { fold: "none" })], { fold: "open" }),
      entry("c", { icon: "no-such-thing-qq", badge: { text: "<new>", tone: "warning" } }),
    ],
  });
  expect(site.select("c/index.html", ".mq-nav [open] > summary")).toEqual(["Open"]);
  expect(site.select("a/index.html", ".mq-nav [open] > summary")).toEqual(["Shut", "Open"]);
  expect(site.select("c/index.html", ".mq-nav-label")).toEqual(["Fixed"]);
  expect(site.select("c/index.html", ".mq-nav summary svg")).toHaveLength(1);
  expect(site.select("c/index.html", ".mq-nav .mq-badge.warn")).toEqual(["&lt;new&gt;"]);
});

test.each([
  [undefined, [], ["Outer", "Inner", "deep"]],
  [true, ["Outer", "near"], ["Outer", "Inner", "deep"]],
  [false, [], []],
])("with breadcrumbs = %s, pages have the right ones", async (breadcrumbs, near, deep) => {
  const site = await buildModel({
    settings: { breadcrumbs },
    pages: [page("near"), page("deep"), page("off", { furniture: { breadcrumbs: false } })],
    navigation: [group("Outer", [entry("near"), group("Inner", [entry("deep"), entry("off")])])],
  });
  const crumbs = (name) => site.select(`${name}/index.html`, ".mq-breadcrumbs li");
  expect([crumbs("near"), crumbs("deep"), crumbs("off")]).toEqual([near, deep, []]);
});

test("a page's furniture wins over the site's", async () => {
  const text = "## Two\n\n### Three\n\n#### Four\n";
  const bare = {
    sidebar: false,
    outline: false,
    title: false,
    width: "wide",
    prev: false,
    next: { label: "On" },
  };
  const site = await buildModel({
    settings: { outline: [2, 2] },
    pages: [
      page("a", { text }),
      page("bare", { text, furniture: bare }),
      page("c", { text, furniture: { outline: [3, 4], next: { href: "/a/#two" } } }),
    ],
    navigation: ["a", "bare", "c"].map((name) => entry(name)),
  });
  expect(site.select("a/index.html", ".mq-summary-link")).toEqual(["Two"]);
  expect(site.select("c/index.html", ".mq-summary-link")).toEqual(["Three", "Four"]);
  expect(site.select("c/index.html", "[rel=next] .mq-page-nav-title")).toEqual(["a"]);
  expect(site.targets("c/index.html", "[rel=next]")).toEqual(["/a/#two"]);
  expect(site.select("bare/index.html", ".mq-nav, .mq-summary-panel, h1")).toEqual([]);
  expect(site.select("bare/index.html", ".mq-page-nav-title")).toEqual(["On"]);
  expect(site.select("bare/index.html", ".mq-page-shell", "data-room")).toEqual(["wide"]);
});

test("each edition has its own navigation, contents pages and 404 page, in its own words", async () => {
  const names = (lang) => Array.from({ length: 121 }, (_, index) => `${lang}/p${index}`);
  const langs = ["en", "de"];
  const site = await buildModel({
    editions: langs.map((lang) => ({ id: lang, prefix: `/${lang}/`, language: { lang } })),
    pages: langs.flatMap((edition) => names(edition).map((name) => page(name, { edition }))),
    navigation: langs.flatMap((edition) => names(edition).map((name) => entry(name, { edition }))),
  });
  expect(site.targets("en/p120/index.html", ".mq-page-nav a")).toEqual(["/en/p119/"]);
  expect(site.select("de/p0/index.html", ".mq-nav-more")).toEqual(["71 weitere"]);
  const contents = site.targets("de/p0/index.html", ".mq-nav-more")[0].slice(1);
  expect(site.select(contents, "h1")).toEqual(["Inhalt"]);
  expect(site.select(contents, "main a")).toEqual(names("de"));
  expect(site.select("404.html", "h1")).toEqual(["Page not found"]);
  expect(site.select("de/404.html", "h1")).toEqual(["Seite nicht gefunden"]);
  expect(site.select("de/404.html", LINKS, "href")[0]).toBe("/de/p0/");
});
