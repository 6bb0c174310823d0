import { expect, test } from "bun:test";
import type { NavEntry } from "@marquetry/site-model";
import { openFolder } from "@marquetry/source-kit";
import type { Files } from "../../../test-support/folders.ts";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";
import { describe as describeSite } from "../src/describe.ts";

const folderWith = temporaryFolders();
const PATHS = ["index", "zoo", "bee-keeping", "api/index", "api/v10", "api/v2", "how_to/dig"];
const PAGES = Object.fromEntries(PATHS.map((path) => [`docs/${path}.md`, "Text.\n"]));

/** A section that has a page of its own is marked with a star. */
function outline(entries: NavEntry[]): string {
  const textOf = ({ label, page, href, url, children }: NavEntry): string => {
    if (children.length > 0) return `${label}${page ? "*" : ""}(${outline(children)})`;
    return page ? label : `${label}>${href ?? url}`;
  };
  return entries.map(textOf).join(", ");
}

function navigationOf(configuration: string, files: Files = {}): string[] {
  const folder = openFolder(folderWith({ ...PAGES, "mkdocs.yml": configuration, ...files }));
  const { navigation } = describeSite(folder);
  return [outline(navigation), ...folder.diagnostics.map(({ file, line, id }) => `${file}:${line} ${id}`)];
}

test("without nav, the index comes first and folders last", () => {
  expect(navigationOf("not_in_nav: /zoo.md")).toEqual(["Home, Bee keeping, Api(Api, V10, V2), How to(Dig)"]);
});

test("nav takes pages, labels, sections, files and addresses", () => {
  const configuration = `theme:
  features: [navigation.indexes]
nav:
  - ./zoo.md
  - 2024: how_to/dig.md
  - Reference:
    - api/index.md
    - Two: api/v2.md
  - Plan: plan.pdf
  - Chat: https://chat.test/
  - Shop: /shop/
  - Lost: lost.md
`;
  expect(navigationOf(configuration, { "docs/plan.pdf": "" })).toEqual([
    "Zoo, 2024, Reference*(Two), Plan>/plan.pdf, Chat>https://chat.test/, Shop>/shop/",
    "mkdocs.yml:12 nav-page-missing",
  ]);
});

test("awesome-pages orders, names, hides and collapses folders", () => {
  const files = {
    "docs/.pages": "nav:\n  - ...\n  - ... | z*.md\n  - First: index.md\n  - lost.md\n",
    "docs/api/.pages": "title: API\norder: desc\nsort_type: natural\n",
    "docs/how_to/.pages": "collapse: true\n",
    "docs/secret/.pages": "hide: true\n",
    "docs/secret/a.md": "",
  };
  expect(navigationOf("plugins: [awesome-pages]", files)).toEqual([
    "Bee keeping, API(Api, V10, V2), Dig, Zoo, First",
    "docs/.pages:5 nav-page-missing",
  ]);
});

test("the rest entry of mkdocs.yml keeps folders unless it is flat", () => {
  const configuration =
    "plugins: [awesome-pages]\nnav:\n  - ... | how_to/*.md\n  - V:\n    - ... | flat | regex=v\\d\n";
  expect(navigationOf(configuration)).toEqual(["How to(Dig), V(V10, V2)"]);
});

test("awesome-nav takes globs, and its settings reach the folders below", () => {
  const files = {
    "docs/.nav.yml": 'ignore: "z*"\npreserve_directory_names: true\nnav:\n  - Code: api\n  - More: ["*"]\n',
  };
  expect(navigationOf("plugins: [awesome-nav]", files)).toEqual([
    "Code(Api, V2, V10), More(Home, Bee keeping, how_to(Dig))",
  ]);
});

test("literate-nav reads a list in each folder", () => {
  const files = {
    "docs/SUMMARY.md": "* [Start](index.md)\n* Farm\n    * *.md\n* [API](api/)\n",
    "docs/api/SUMMARY.md": "- [Versions](index.md)\n    - [`v2`](v2.md)\n- [Lost](lost.md)\n",
  };
  expect(navigationOf("plugins: [literate-nav]", files)).toEqual([
    "Start, Farm(Bee keeping, Zoo), API(Versions*(v2))",
    "docs/api/SUMMARY.md:3 nav-page-missing",
  ]);
});
