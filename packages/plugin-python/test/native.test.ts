import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { decodeEntities } from "@marquetry/core/kit";
import { runCli } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { SHOP } from "./shop.ts";

const folderWith = temporaryFolders();
const siteWith = (page, files = {}) =>
  build(
    folderWith({
      "marquetry.toml": 'title = "Shop"\npython = { paths = ["src"], options = { show_source = false } }\n',
      "pages/index.md": page,
      ...SHOP,
      ...files,
    }),
  );
const idsIn = (site) => site.select("index.html", ".mq-py-heading", "id");
const signaturesIn = (site) =>
  site.select("index.html", "main pre").map((text) => decodeEntities(text.trim()));

test("a class shows its signature, members and docstrings", async () => {
  const site = await siteWith("::python[shop.Cart]\n\n::python[shop.Item]\n");
  expect(idsIn(site)).toEqual([
    "shop.Cart",
    "shop.Cart.size",
    "shop.Cart.total",
    "shop.Cart.add",
    "shop.Item",
  ]);
  expect(signaturesIn(site)).toEqual([
    "Cart(size: int = 3)",
    "size = size",
    "total: int",
    "add(item: str) -> None",
    "add(item: Item) -> None",
    "add(item: Item, /, *, count: int = 1) -> bool",
    '>>> cart.add("tea")\nTrue',
    "Item(name: str, tags: list[str] = list(), *, price: int = 0)",
  ]);
  expect(site.select("index.html", ".mq-py-term")).toEqual([
    "size: int = 3",
    "item: Item required",
    "count: float = 1",
    "bool",
    "ValueError",
  ]);
  expect(site.select("index.html", ".mq-py-term a", "href")).toEqual(["#shop.Item"]);
  expect(site.select("index.html", "pre a", "href")).toEqual(["#shop.Item", "#shop.Item"]);
  expect(site.select("index.html", ".mq-py-trait")).toContain("writable");
  expect(site.read("index.html")).toContain('id="shop.Cart--usage"');
  expect(site.read("index.html")).toContain("If it is &lt;free&gt; &amp; sold.");
  expect(site.read("index.md")).toContain("Whether it fitted.");
  expect(site.problems).toEqual([]);
});

test("a module shows what it exports, with the types of its stubs", async () => {
  const site = await siteWith("::python[shop]\n");
  expect(idsIn(site).filter((id) => id.split(".").length === 2)).toEqual([
    "shop.Cart",
    "shop.Item",
    "shop.pay",
  ]);
  expect(signaturesIn(site)).toContain("pay(amount: int) -> str");
  expect(site.problems).toEqual([":1 python-reference-outside"]);
});

test.each([
  ['members="bare __init__" merge-init-into-class=false', ["bare", "__init__"]],
  ["members=false inherited_members=true", ["empty"]],
  ['filters="^[ab]" show_if_no_docstring=true', ["add", "bare"]],
])("the options %s choose members", async (options, names) => {
  const site = await siteWith(`::python[shop.Cart]{${options}}\n`);
  expect(idsIn(site).slice(1)).toEqual(names.map((name) => `shop.Cart.${name}`));
});

test("references find an object by any path, and leave prose alone", async () => {
  const site = await siteWith(
    "[a][shop._cart.Cart], [`shop.Cart.add`][], [b][shop.Cart.__init__], grid[0][1], [os.PathLike][]\n",
    {
      "pages/deep/api.md": "::python[shop.Cart]{members=add}\n\n::python[shop.Cart.__init__]\n",
    },
  );
  expect(site.select("index.html", "main p a", "href")).toEqual(
    ["shop.Cart", "shop.Cart.add", "shop.Cart.__init__"].map((id) => `./deep/api/#${id}`),
  );
  expect(site.select("index.html", "main p")).toEqual(["a, shop.Cart.add, b, grid[0][1], os.PathLike"]);
  const inventory = readFileSync(join(site.out, "objects.inv"));
  const lines = inflateSync(inventory.subarray(inventory.indexOf("zlib.\n") + 6)).toString();
  expect(lines).toContain("shop.Cart py:class 1 deep/api/#$ -\n");
  expect(lines).toContain("shop._cart.Cart py:class 2 deep/api/#shop.Cart -\n");
});

test("a wrong name or option is reported at its line", async () => {
  const site = await siteWith(
    "# A\n\n::python[shop.Crat]\n\n[a][shop.Item.prise]\n\n::python[shop.Item]{members_order=odd}\n",
  );
  expect(site.diagnostics.filter(({ file }) => file.endsWith(".md"))).toMatchObject([
    { line: 3, severity: "warning", hint: "The nearest name is `shop.Cart`." },
    { line: 5, severity: "warning", hint: "The nearest name is `shop.Item.price`." },
    { line: 7, id: "python-option-invalid" },
  ]);
});

test("circles of imports and of bases end, and broken code spoils nothing else", async () => {
  const site = await siteWith("::python[a]{inherited_members=true}\n\n::python[a.lost]\n", {
    "src/a.py":
      'from b import *\nfrom b import lost\nclass A(B):\n    "One."\nx = = 1\ndef f():\n    "Two."\n',
    "src/b.py": 'from a import *\nfrom a import lost\nclass B(A):\n    def g(self):\n        "Three."\n',
  });
  expect(idsIn(site)).toEqual(["a", "a.A", "a.A.g", "a.f"]);
  expect(site.problems).toEqual(["pages/index.md:3 python-name-unknown", "src/a.py:5 python-line-unread"]);
});

test("nothing outside the repository is read", async () => {
  const site = await siteWith("::python[secret]\n", {
    "marquetry.toml": 'python = { paths = [".."] }\n',
    "../secret.py": '"""Hidden words."""\n',
  });
  expect(site.read("index.html")).not.toContain("Hidden words");
  expect(site.problems).toEqual([
    "marquetry.toml:1 config-invalid-value",
    "pages/index.md:1 python-name-unknown",
  ]);
});

test.each([
  [
    "NumPy",
    'def f(n, m=2):\n    """Does.\n\n    Parameters\n    ----------\n    n, m : int\n        A count.\n\n    Returns\n    -------\n    str\n        Words.\n    """',
  ],
  [
    "Sphinx",
    'def f(n, m=2):\n    """Does.\n\n    :param int n: A count.\n    :param m: A\n        count.\n    :type m: int\n    :returns: Words.\n    :rtype: str\n    """',
  ],
  [
    "Doc()",
    'def f(n: Annotated[int, Doc("A count.")], m: t.Annotated[\n  int, # why\n  Doc("""\n  A count.\n  """)] = 2) -> Annotated[str, Doc("Words.")]: ...',
  ],
])("%s gives parameters and a result", async (_style, source) => {
  const site = await siteWith("::python[a.f]\n", { "src/a.py": source });
  expect(site.select("index.html", ".mq-py-list p").map((text) => text.replace("\n", " "))).toEqual([
    ...["n: int required", "A count.", "m: int = 2", "A count.", "str", "Words."],
  ]);
});

test("a migrated site keeps the reference and its links, without the source", async () => {
  const dir = folderWith({
    "mkdocs.yml": "site_name: Shop\nplugins: [mkdocstrings]\n",
    "docs/index.md": "# Home\n\n[Add][shop.Cart.add]\n",
    "docs/api.md": "# API\n\n::: shop.Cart\n",
    ...SHOP,
  });
  const target = `${dir}-new`;
  expect((await runCli(["migrate", dir, target])).status).toBe(0);
  const site = await build(target);
  expect(site.select("index.html", "main p a", "href")).toEqual(["./api/#shop.Cart.add"]);
  expect(site.read("api/index.html")).toContain("Whether it fitted.");
  expect(site.problems).toEqual([]);
});
