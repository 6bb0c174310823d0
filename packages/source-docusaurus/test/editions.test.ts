import { expect, test } from "bun:test";
import { described, siteBuilder } from "./support.ts";

const built = siteBuilder();
const FRENCH = "i18n/fr/docusaurus-plugin-content-docs";
const i18n = { defaultLocale: "en", locales: ["en", "fr"] };
const messages = (table) =>
  JSON.stringify(Object.fromEntries(Object.entries(table).map(([key, message]) => [key, { message }])));

test("each version has its label, status, and a header that stays within it", async () => {
  const site = await described(
    {
      docs: { lastVersion: "2.0", versions: { "1.0": { label: "First", banner: "none", noIndex: true } } },
      themeConfig: { navbar: { items: [{ type: "doc", docId: "a" }] } },
    },
    {
      "versions.json": '["3.0", "2.0", "1.0"]',
      "docs/a.md": "# A",
      ...Object.fromEntries(
        ["3.0", "2.0", "1.0"].map((name) => [`versioned_docs/version-${name}/a.md`, "# A"]),
      ),
    },
  );
  expect(
    site.editions.map(({ prefix, version }) => [prefix, version.label, version.status, version.notice]),
  ).toEqual([
    ["/docs/", "2.0", "current", undefined],
    ["/docs/next/", "Next", "unreleased", undefined],
    ["/docs/3.0/", "3.0", "unreleased", undefined],
    ["/docs/1.0/", "First", "old", false],
  ]);
  expect(site.editions.at(-1).settings.header).toMatchObject([{ href: "/docs/1.0/a/" }]);
  expect(site.pageAt("/docs/1.0/a/").listing.index).toBe(false);
  expect(site.pageAt("/docs/1.0/a/").key).toBe(site.pageAt("/docs/a/").key);
});

test("a language has its translations, the originals of the rest, and links that stay within it", async () => {
  const site = await built(
    {
      i18n,
      themeConfig: { navbar: { items: [{ to: "/about", label: "About" }] } },
      plugins: [["client-redirects", { redirects: [{ from: "/old", to: "/docs/a" }] }]],
    },
    {
      "sidebars.js":
        "exports.main = ['a', { type: 'category', label: 'Tools', link: { type: 'generated-index' }, items: ['b'] }]",
      "docs/a.md": "# Glue",
      "docs/b.md": "# Saw\n\n[a](a.md) [about](/about)",
      "src/pages/about.md": "# About",
      "src/pages/index.tsx": "export default () => null;",
      [`${FRENCH}/current/a.md`]: "# Colle\n\n[b](b.md) [about](/about)",
      [`${FRENCH}/current/only.md`]: "# Seule",
      [`${FRENCH}/current.json`]: messages({ "sidebar.main.category.Tools": "Outils" }),
      "i18n/fr/docusaurus-plugin-content-pages/about.md": "# À propos",
      "i18n/fr/code.json": messages({ "theme.docs.paginator.next": "La suite" }),
      "i18n/fr/docusaurus-theme-classic/navbar.json": messages({ "item.label.About": "Nous" }),
    },
  );
  expect(site.diagnostics.map(({ id }) => id)).toEqual(["home-page-made"]);
  const headings = ["docs/a", "docs/b", "docs/category/tools", "about"].flatMap((path) =>
    site.select(`fr/${path}/index.html`, "h1"),
  );
  expect(headings).toEqual(["Colle", "Saw", "Outils", "À propos"]);
  expect(site.targets("fr/docs/a/index.html", "main p a")).toEqual(["/fr/docs/b/", "/fr/about/"]);
  expect(site.targets("fr/docs/b/index.html", "main p a").slice(-2)).toEqual(["/fr/docs/a/", "/fr/about/"]);
  expect(site.select("fr/docs/a/index.html", "header a")).toContain("Nous");
  expect(site.targets("fr/docs/a/index.html", "header a")).toContain("/fr/about/");
  expect(site.targets("fr/old/index.html", "a")).toEqual(["/fr/docs/a/"]);
  expect(site.select("fr/index.html", "h1").join()).toContain("Workshop");
  expect(site.read("fr/docs/a/index.html")).toContain("La suite");
  expect(site.has("fr/docs/only/index.html")).toBe(false);
});

test("the configuration runs for each language, and a fault in a shared file is told once", async () => {
  const site = await described(
    {},
    {
      "docusaurus.config.js": `module.exports = {
        title: { en: "Shop", fr: "Boutique" }[process.env.DOCUSAURUS_CURRENT_LOCALE],
        i18n: ${JSON.stringify(i18n)},
      }`,
      "sidebars.js": "exports.main = ['a', 'gone']",
      "docs/a.md": "# A",
    },
  );
  expect([site.settings.title, site.editions[1].settings.title]).toEqual(["Shop", "Boutique"]);
  expect(site.diagnostics.map(({ id }) => id)).toEqual(["navigation-missing-page"]);
});
