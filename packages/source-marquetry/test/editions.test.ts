import { describe, expect, test } from "bun:test";
import { type BuiltSite, build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const NAV = ".mq-nav-level-0 .mq-nav-link";
const LANGUAGES = 'languages = [{ lang = "en" }, { lang = "fr", title = "Le four" }]\n';
const links = (site: BuiltSite, file: string) => site.targets(file, "main p a");
const alternate = (site: BuiltSite, file: string, lang: string) =>
  site.targets(file, `a[hreflang="${lang}"]`)[0];

describe("languages", () => {
  const pages = {
    "pages/index.md": "# Kiln\n\n[Fire](fire.md)",
    "pages/fire.md": "---\naliases: /old/\n---\n# Firing\n\n[Glaze](glaze.md) ![Cone](cone.svg)",
    "pages/glaze.md": "# Glazing",
    "pages/cone.svg": "<svg/>",
    "pages/fr/index.md":
      "---\ndialect: obsidian\n---\n# Le four\n\n[Cuire](fire.md) [Encore](/fire.md) [[glaze]] ![Cône](cone.svg)",
    "pages/fr/glaze.md": "---\nslug: email\n---\n# Émaillage",
  };

  test("a page with no translation shows the first language's text, and leads on in its own", async () => {
    const site = await build(folder({ "marquetry.toml": LANGUAGES, ...pages }));
    expect(site.problems).toEqual([]);
    expect(links(site, "fr/index.html")).toEqual(["/fr/fire/", "/fr/fire/", "/fr/email/"]);
    expect(site.targets("fr/index.html", "main img", "src")).toEqual(["/cone.svg"]);
    expect(site.select("fr/fire/index.html", "html", "lang")).toEqual(["fr"]);
    expect(site.select("fr/fire/index.html", "title")[0]).toContain("Le four");
    expect(links(site, "fr/fire/index.html")).toContain("/fr/email/");
    expect([site.has("fr/glaze/index.html"), site.has("old/index.html")]).toEqual([false, true]);
    expect(site.select("index.html", NAV)).toEqual(["Kiln", "Firing", "Glazing"]);
    expect(site.select("fr/index.html", NAV)).toEqual(["Le four", "Firing", "Émaillage"]);
    expect(alternate(site, "glaze/index.html", "fr")).toBe("/fr/email/");
  });

  test("the navigation file is translated by titles, unless the language has its own", async () => {
    const summary = { "summary.md": "- [Shine](glaze.md)\n- [Heat](fire.md)" };
    const site = await build(folder({ "marquetry.toml": LANGUAGES, ...pages, ...summary }));
    expect(site.select("fr/fire/index.html", NAV)).toEqual(["Émaillage", "Heat"]);
    expect(site.targets("fr/fire/index.html", NAV)).toEqual(["/fr/email/", "/fr/fire/"]);

    const french = { "pages/fr/summary.md": "- [Chaleur](fire.md)" };
    const own = await build(folder({ "marquetry.toml": LANGUAGES, ...pages, ...summary, ...french }));
    expect(own.select("fr/fire/index.html", NAV)).toEqual(["Chaleur"]);
    expect([own.problems, own.has("fr/summary/index.html")]).toEqual([[], false]);
  });

  test("`untranslated = false` builds only translations, and each language may have a folder and a path", async () => {
    const site = await build(
      folder({
        "marquetry.toml":
          'languages = [{ lang = "en", folder = "en" }, { lang = "pt-BR", folder = "br", path = "pt", untranslated = false }]',
        "summary.md": "- [Home](index.md)\n- [Fire](fire.md)",
        "pages/en/index.md": "# Kiln",
        "pages/en/fire.md": "# Firing",
        "pages/br/index.md": "# Forno",
      }),
    );
    expect(site.problems).toEqual([]);
    expect([site.has("fire/index.html"), site.has("pt/fire/index.html")]).toEqual([true, false]);
    expect(site.select("pt/index.html", "h1")).toEqual([expect.stringContaining("Forno")]);
  });

  test("a translation that is a draft gives way to the original", async () => {
    const draft = { "pages/fr/fire.md": "---\ndraft: true\n---\n# Brouillon" };
    const site = await build(folder({ "marquetry.toml": LANGUAGES, ...pages, ...draft }));
    expect(site.read("fr/fire/index.html")).not.toContain("Brouillon");
    expect(site.select("fr/index.html", NAV)).toContain("Firing");
  });

  test("the navigation may list the blog, which each language has its own of", async () => {
    const post = {
      "pages/blog/out.md": "---\ndate: 2026-01-02\n---\n# Out",
      "summary.md": "- [News](/blog/)\n- [Heat](fire.md)",
    };
    const site = await build(
      folder({
        "marquetry.toml": `${LANGUAGES}url = "https://example.com/"\nblog = true`,
        ...pages,
        ...post,
      }),
    );
    expect(site.problems).toEqual([]);
    expect(site.targets("fr/fire/index.html", NAV)[0]).toBe("/fr/blog/");
  });

  test("the header's links lead to each language's pages", async () => {
    const toml = `${LANGUAGES}header = [{ label = "Shine", href = "glaze.md" }]`;
    const site = await build(folder({ "marquetry.toml": toml, ...pages }));
    expect(site.targets("index.html", "header a")).toContain("/glaze/");
    expect(site.targets("fr/index.html", "header a")).toContain("/fr/email/");
  });
});

describe("versions", () => {
  test("each has its own pages, files and navigation, and the language comes first in URLs", async () => {
    const site = await build(
      folder({
        "marquetry.toml": `${LANGUAGES}versions = [{ name = "2.0" }, { name = "1.0" }]`,
        "pages/index.md": "# New",
        "pages/fire.md": "# Firing",
        "static/cone.svg": "new",
        "versions/1.0/summary.md": "- [Old heat](fire.md)\n- [Start](index.md)",
        "versions/1.0/pages/index.md": "# Old\n\n[Fire](/fire/) ![Cone](static/cone.svg)",
        "versions/1.0/pages/fire.md": "# Old firing",
        "versions/1.0/pages/fr/fire.md": "# Cuisson\n\n![Cône](/cone.svg)",
        "versions/1.0/static/cone.svg": "old",
      }),
    );
    expect(site.problems).toEqual([]);
    expect(site.select("1.0/index.html", NAV)).toEqual(["Old heat", "Start"]);
    expect(site.targets("fr/1.0/index.html", NAV)).toEqual(["/fr/1.0/fire/", "/fr/1.0/"]);
    expect(links(site, "1.0/index.html")).toContain("/1.0/fire/");
    for (const file of ["1.0/index.html", "fr/1.0/index.html", "fr/1.0/fire/index.html"])
      expect(site.targets(file, "main img", "src")).toEqual(["/1.0/cone.svg"]);
    expect([site.read("cone.svg"), site.read("1.0/cone.svg")]).toEqual(["new", "old"]);
  });

  test("a version's folder among the pages is not a part of the first", async () => {
    const toml = 'versions = [{ name = "2" }, { name = "1", folder = "old/one", path = "docs/v1" }]';
    const site = await build(
      folder({ "marquetry.toml": toml, "index.md": "# New", "old/one/index.md": "# Old" }),
    );
    expect([site.pages, site.has("docs/v1/index.html"), site.problems]).toEqual([2, true, []]);
  });

  test.each([
    ['{ name = "2" }, { name = "1", folder = "old" }', "1/"],
    ['{ name = "1", folder = "old" }, { name = "next", folder = "." }', ""],
  ])("the blog is that of the site's own folder, with %s", async (versions, old) => {
    const post = (title: string) => `---\ndate: 2026-01-02\n---\n# ${title}`;
    const site = await build(
      folder({
        "marquetry.toml": `url = "https://example.com/"\nblog = true\nversions = [${versions}]`,
        "pages/index.md": "# New",
        "pages/blog/out.md": post("Corrected"),
        "old/pages/index.md": "# Old\n\n[News](blog/out.md)",
        "old/pages/blog/out.md": post("Mistaken"),
      }),
    );
    expect(site.problems).toEqual([]);
    expect([site.has("1/blog"), site.has("next/blog")]).toEqual([false, false]);
    expect(site.read("blog/index.html")).toContain("Corrected");
    expect(links(site, `${old}index.html`)).toEqual(["/blog/out/"]);
  });

  test("`edition` moves a page to another version and keeps its URL", async () => {
    const site = await build(
      folder({
        "marquetry.toml": 'versions = [{ name = "2.0" }, { name = "1.0" }]',
        "pages/index.md": "# New",
        "pages/legacy.md": "---\nedition: { version: 1.0 }\n---\n# Legacy",
        "pages/odd.md": "---\nedition: { version: '9' }\n---\n# Odd",
        "pages/book.md": "---\nedition: second\n---\n# Book",
        "versions/1.0/index.md": "# Old",
      }),
    );
    expect(site.problems).toEqual(["pages/odd.md:2 edition-unknown"]);
    expect(site.select("index.html", NAV)).toEqual(["New", "Book", "Odd"]);
    expect(site.targets("1.0/index.html", NAV)).toEqual(["/1.0/", "/legacy/"]);
  });

  test.each([
    ['versions = [{ name = "2" }, { name = "1", folder = "gone" }]', "version-empty"],
    ["versions = [{ name = 2.0 }]", "config-invalid-value"],
    ['versions = [{ name = "2" }, { name = "2" }]', "config-invalid-value"],
    ['versions = [{ name = "2" }, { name = "../1" }]', "config-invalid-value"],
    ['languages = ["en", "fr"]', "config-invalid-value"],
  ])("%s is a warning, and the site is built", async (toml, id) => {
    const site = await build(
      folder({ "marquetry.toml": `title = "Kiln"\n${toml}`, "pages/index.md": "# Hi" }),
    );
    expect([site.problems, site.pages]).toEqual([[`marquetry.toml:2 ${id}`], 1]);
    expect(site.diagnostics[0].severity).toBe("warning");
  });

  test("an overlay is told that they do not apply", async () => {
    const toml = 'source = "mkdocs"\nversions = [{ name = "2" }]';
    const site = await build(
      folder({ "marquetry.toml": toml, "mkdocs.yml": "site_name: K", "docs/index.md": "# Hi" }),
    );
    expect(site.problems).toEqual(["marquetry.toml:2 config-native-only"]);
  });
});
