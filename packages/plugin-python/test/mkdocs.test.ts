import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { SHOP } from "./shop.ts";

const folderWith = temporaryFolders();
const siteWith = (configuration, page, files = {}) =>
  build(
    folderWith({
      "mkdocs.yml": `site_name: Shop\n${configuration}`,
      "docs/index.md": page,
      ...SHOP,
      ...files,
    }),
  );
const idsIn = (site, file = "index.html") => site.select(file, "main [id^=shop]", "id");
const menuOf = (site) => site.select("index.html", "nav a[href*=reference], nav a[href*=code]");

test("a block has mkdocstrings' defaults and anchors, and its options replace the site's", async () => {
  const site = await siteWith(
    "plugins:\n- mkdocstrings:\n    handlers:\n      python:\n        options: {members: false, parameter_headings: true}\n",
    "::: shop.Item\n\n### ::: shop.Cart\n    options:\n      members: [add, total]\n",
  );
  expect(idsIn(site)).toEqual([
    ...["shop.Item", "shop.Cart", "shop.Cart--usage", "shop.Cart.total"],
    ...["shop.Cart.add", "shop.Cart.add(item)", "shop.Cart.add(count)"],
  ]);
  expect(site.select("index.html", "h3.mq-py-heading code")).toEqual(["total", "add(item, /, *, count=1)"]);
  expect(site.select("index.html", "th").slice(0, 4)).toEqual(["Name", "Type", "Description", "Default"]);
  expect(site.select("index.html", ".mq-py-source summary")).toContain("Source code in src/shop/_cart.py");
  expect(site.problems).toEqual([]);
});

test("references lead to objects, and with autorefs to headings", async () => {
  const site = await siteWith(
    "plugins: [autorefs, mkdocstrings]\n",
    "[*a* b][shop.Cart.add] [c][shop] [d][opening-hours] [Opening hours][] [e][shop.till.refund]\n",
    { "docs/api.md": "## Opening hours\n\n::: shop\n" },
  );
  expect(site.select("index.html", "main p a", "href")).toEqual(
    ["shop.Cart.add", "shop", "opening-hours", "opening-hours"].map((id) => `./api/#${id}`),
  );
  expect(site.problems).toEqual([":1 python-reference-outside", "docs/index.md:1 python-name-unshown"]);
});

test("mkautodoc's lines choose the docstring and the members", async () => {
  const site = await siteWith(
    "markdown_extensions: [mkautodoc]\n",
    "::: shop.Cart\n    :members:\n\n::: shop.Item\n    :docstring:\n",
  );
  const members = ["add", "bare", "empty", "size", "total"].map((name) => `shop.Cart.${name}`);
  expect(idsIn(site)).toEqual(["shop.Cart", ...members, "shop.Item"]);
  expect(site.read("index.html")).not.toContain("Holds items");
  expect(site.read("index.html")).toContain("One line of a");
});

test.each(["", "nav: [index.md]\n"])(
  "api-autonav makes a page for each public module, after %j",
  async (nav) => {
    const site = await siteWith(
      `${nav}plugins:\n- mkdocstrings\n- api-autonav:\n    modules: [src/shop]\n`,
      "# Home\n",
    );
    expect(site.select("reference/shop/till/index.html", "h1", "id")).toEqual(["shop.till"]);
    expect(site.has("reference/shop/_cart/index.html")).toBe(false);
    expect(menuOf(site)).toEqual(expect.arrayContaining(["shop", "till"]));
    expect(site.read("index.html")).toContain("API Reference");
  },
);

test("the usual gen-files script is imitated, with its own folders", async () => {
  const script = `top = Path(__file__).parent.parent
code = top / "src"
for file in sorted(code.rglob("*.py")):
    doc = file.relative_to(code).with_suffix(".md")
    target = Path("code", doc)
    with mkdocs_gen_files.open(target, "w") as page:
        page.write(f"::: {name}")
`;
  const site = await siteWith(
    "nav: [index.md, Code: code/]\nplugins:\n- gen-files: {scripts: [tools/pages.py]}\n- literate-nav\n- mkdocstrings\n",
    "[Till](code/shop/till.md#shop.till.pay)\n",
    { "tools/pages.py": script },
  );
  expect(idsIn(site, "code/shop/_cart/index.html")).toContain("shop._cart.Cart.add");
  expect(menuOf(site)).toEqual(expect.arrayContaining(["shop", "_cart", "till"]));
  expect(site.problems).toContain("mkdocs.yml:4 python-script-imitated");
  expect(site.diagnostics.filter(({ severity }) => severity !== "info")).toEqual([]);
});
