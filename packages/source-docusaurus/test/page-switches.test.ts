import { expect, test } from "bun:test";
import { page, siteBuilder } from "./support.ts";

const built = siteBuilder();
const INTRO = { "docs/intro.md": page("sidebar_position: 1", "# Intro") };

test("an unlisted doc is built with noindex, and is not in the sitemap", async () => {
  const site = await built({}, { ...INTRO, "docs/preview.md": page("unlisted: true", "# Preview") });
  expect(site.select("docs/preview/index.html", 'meta[name="robots"]', "content").join()).toContain(
    "noindex",
  );
  expect(site.read("sitemap.xml")).toContain("/docs/intro/");
  expect(site.read("sitemap.xml")).not.toContain("preview");
});

test("the sitemap's patterns leave pages out of it", async () => {
  const presets = [["classic", { sitemap: { ignorePatterns: ["/docs/old/**"] } }]];
  const site = await built({ presets }, { ...INTRO, "docs/old/a.md": "# A" });
  expect(site.read("sitemap.xml")).toContain("/docs/intro/");
  expect(site.read("sitemap.xml")).not.toContain("/old/");
});

test("front matter names, labels or hides the previous and next pages", async () => {
  const site = await built(
    {},
    {
      "docs/intro.md": page("sidebar_position: 1\npagination_next: wax", "# Intro"),
      "docs/oil.md": page("sidebar_position: 2\npagination_prev: null\npagination_label: Oiling", "# Oil"),
      "docs/wax.md": page("sidebar_position: 3", "# Wax"),
    },
  );
  expect(site.targets("docs/intro/index.html", 'a[rel="next"]')).toEqual(["/docs/wax/"]);
  expect(site.targets("docs/oil/index.html", 'a[rel="prev"]')).toEqual([]);
  expect(site.select("docs/wax/index.html", 'a[rel="prev"]').join()).toContain("Oiling");
});

test("a page changes or drops its edit link, and the others keep theirs", async () => {
  const site = await built(
    { docs: { editUrl: "https://example.com/repo/edit/main/" } },
    {
      ...INTRO,
      "docs/made.md": page("custom_edit_url: null", "# Generated"),
      "docs/moved.md": page("custom_edit_url: https://example.com/elsewhere", "# Moved"),
      "src/pages/about.md": "# About",
    },
  );
  const links = ["docs/intro", "docs/made", "docs/moved", "about"].map((path) =>
    site.targets(`${path}/index.html`, ".mq-edit-link"),
  );
  expect(links).toEqual([
    ["https://example.com/repo/edit/main/docs/intro.md"],
    [],
    ["https://example.com/elsewhere"],
    [],
  ]);
});

test("front matter sets the depth of the outline, or hides it", async () => {
  const body = "# Finishes\n\n## Oil\n\n### Linseed\n\n## Wax\n\n### Bees";
  const site = await built(
    {},
    {
      "docs/usual.md": body,
      "docs/short.md": page("toc_max_heading_level: 2", body),
      "docs/none.md": page("hide_table_of_contents: true", body),
    },
  );
  const outline = (name) => [...new Set(site.select(`docs/${name}/index.html`, 'nav a[href^="#"]', "href"))];
  expect(outline("usual")).toEqual(["#oil", "#linseed", "#wax", "#bees"]);
  expect(outline("short")).toEqual(["#oil", "#wax"]);
  expect(outline("none")).toEqual([]);
});

test("a page answers at the address that it has with no trailing slash, and under other extensions", async () => {
  const plugins = [["client-redirects", { fromExtensions: ["htm"] }]];
  const site = await built({ trailingSlash: false, plugins }, INTRO);
  expect(site.targets("docs/intro.html", "a")).toEqual(["/docs/intro/"]);
  expect(site.targets("docs/intro.htm/index.html", "a")).toEqual(["/docs/intro/"]);
});
