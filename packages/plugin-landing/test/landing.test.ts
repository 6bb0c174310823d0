import { expect, test } from "bun:test";
import { landingOf } from "@marquetry/source-kit";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();

/** Builds a site whose model a plugin changes, as a source would have described it. */
function siteWith(change, files) {
  return build(
    folder({
      "marquetry.toml": 'title = "Kiln & Co"\ndescription = "Fired daily"\nplugins = ["./model.ts"]\n',
      "model.ts": `export default { name: "model", site: { extend({ model }) { ${change} } } };`,
      "pages/guide.md": "# Guide\n",
      ...files,
    }),
  );
}

const FRONT = {
  hero: {
    name: "Kiln",
    text: "Hot &amp; <em>fast</em>",
    image: { light: "/a.svg", dark: "/b.svg" },
    actions: [
      { text: "Start", link: "guide.md" },
      { text: "Lost", link: "lost.md", theme: "alt" },
    ],
  },
  features: [{ title: "Glazes", details: "Many", icon: "flame", link: "guide.md" }],
};
const WITH_LANDING = `model.pages.find(({ url }) => url === "/").landing = ${JSON.stringify(landingOf(FRONT))};`;
const homeWith = (body) => ({
  "pages/index.md": `---\n${Bun.YAML.stringify(FRONT, null, 2)}\n---\n${body}`,
  "static/a.svg": "<svg/>",
  "static/b.svg": "<svg/>",
});

test("a hero and features open the page, and a broken link is reported at its line", async () => {
  const files = homeWith("More.\n");
  const site = await siteWith(WITH_LANDING, files);
  expect(site.select("index.html", "h1 em")).toEqual(["fast"]);
  expect(site.select("index.html", "h1")).toEqual(["Kiln Hot &amp; fast"]);
  expect(site.targets("index.html", ".mq-btn.primary, a.mq-feature")).toEqual(["/guide/", "/guide/"]);
  expect(site.targets("index.html", "main .mq-only-dark", "src")).toEqual(["/b.svg"]);
  const line = files["pages/index.md"].split("\n").findIndex((text) => text.includes("lost.md")) + 1;
  expect(site.problems).toEqual([expect.stringContaining(`pages/index.md:${line} link-`)]);
  expect(site.read("index.html")).toMatch(/landing[.-]\w+\.css/);
  expect(site.read("guide/index.html")).not.toContain("landing");
});

test("a hero in the page's body wins", async () => {
  const site = await siteWith(WITH_LANDING, homeWith(":::hero\n# Mine\n:::\n"));
  expect(site.select("index.html", ".mq-hero")).toHaveLength(1);
  expect(site.read("index.html")).not.toContain("mq-landing");
});

test("front matter that means something else is no landing page", () => {
  for (const other of [{ hero: "a.png" }, { hero: { image: "a.png" } }, { features: ["fast", 3, null] }, {}])
    expect(landingOf(other)).toBeUndefined();
});
