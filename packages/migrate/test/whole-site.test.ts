import { expect, test } from "bun:test";
import { join } from "node:path";
import { loadModel } from "@marquetry/engine";
import { siteHost } from "@marquetry/site";
import { editionsOf, openFolder } from "@marquetry/source-kit";
import { readText } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { migrateSite } from "../src/index.ts";

const folderWith = temporaryFolders();
const FRENCH = "i18n/fr/docusaurus-plugin-content-docs";

const DOCUSAURUS = {
  "docusaurus.config.js": `module.exports = {
    title: "Kiln", url: "https://example.com", baseUrl: "/",
    i18n: { defaultLocale: "en", locales: ["en", "fr"] },
    presets: [["classic", { docs: {}, blog: {}, theme: { customCss: "./custom.css" } }]],
    themeConfig: {
      navbar: { items: [{ to: "/blog", label: "News" }] },
      footer: { links: [{ title: "Help", items: [{ label: "Oil", to: "/docs/oil" }] }], copyright: "© Kiln" },
      announcementBar: { id: "three", content: "Version 3 is out" },
    },
  };`,
  "custom.css": ":root { --ifm-color-primary: #b4532a } .glaze { color: teal }",
  "versions.json": '["2.0", "1.0"]',
  "docs/oil.md": "# Oil to come",
  "versioned_docs/version-2.0/oil.md": "---\nhide_table_of_contents: true\n---\n# Oil\n\nThen [wax](wax.md).",
  "versioned_docs/version-2.0/wax.md": "---\nunlisted: true\n---\n# Wax",
  "versioned_docs/version-1.0/oil.md": "# Old oil",
  [`${FRENCH}/version-2.0/oil.md`]: "# Huile\n\nPuis la [cire](wax.md).",
  "blog/2024-05-01-hello.md": "---\ntitle: Hello\ntags: [glaze]\n---\nFirst.",
  "src/pages/index.js": "export default () => null;",
};

/** What a reader can tell of each address. */
async function pagesOf(dir) {
  const { site } = await loadModel(openFolder(dir), siteHost, {});
  const editions = editionsOf(site);
  const pages = site.pages.filter(({ url }) => !url.includes("migration-notes"));
  return Object.fromEntries(
    pages.map((page) => {
      const edition = editions.of(page);
      const { header, footer, banner, copyright, color } = editions.settingsOf(edition);
      const same = page.addedBy
        ? []
        : editions.all.flatMap((one) => editions.counterpart(page, one)?.url ?? []);
      const shown = {
        header: header.map(({ label }) => label),
        footer: footer[0].title,
        banner,
        copyright,
        color,
      };
      const switches = { outline: page.furniture?.outline, search: page.listing?.search };
      const isDoc = page.url.includes("/docs/");
      const place = isDoc && {
        version: edition.version.name,
        status: edition.version.status,
        same: same.sort(),
      };
      return [page.url, { lang: edition.language.lang, ...place, ...shown, ...(isDoc && switches) }];
    }),
  );
}

test("versions, languages, the blog and the furniture go into native keys", async () => {
  const dir = folderWith(DOCUSAURUS);
  const target = join(dir, "../native");
  const { diagnostics } = await migrateSite({ dir, target });
  expect(diagnostics.filter(({ severity }) => severity !== "info")).toEqual([]);
  expect(await pagesOf(target)).toEqual(await pagesOf(dir));
  expect(readText(target, "versions/1.0/pages/oil.md")).toContain("# Old oil");

  const site = await build(target);
  expect(site.read("blog/rss.xml")).toContain("https://example.com/blog/2024/05/01/hello/");
  expect(site.targets("fr/docs/oil/index.html", "main p a")).toContain("/fr/docs/wax/");
  expect(site.read("marquetry/content.css")).toContain(".glaze");
});
