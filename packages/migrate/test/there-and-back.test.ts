import { expect, test } from "bun:test";
import { join } from "node:path";
import { compareSites, openBuiltFolder } from "@marquetry/audit";
import { buildSite } from "@marquetry/site";
import { allowSlowTests, makeFolder, readText } from "../../../test-support/index.ts";
import { migrateSite } from "../src/index.ts";

allowSlowTests();

const NAV = `nav:
  - Home: index.md
  - Guide:
      - guide/index.md
      - First fire: guide/01-first.md
      - Glazes:
          - Celadon: guide/Glaze_v1.2.md
  - Forum: https://example.com/forum
`;

const SITE = {
  "mkdocs.yml": `site_name: Kiln
theme: { name: material, features: [navigation.indexes] }
markdown_extensions: [admonition, footnotes, pymdownx.superfences, pymdownx.tabbed]
${NAV}`,
  "docs/index.md":
    "# Home\n\nStart with [the size](guide/01-first.md#groe) of a List&lt;Pot&gt;.[^1]\n\n[^1]: Or {any} other.\n",
  "docs/guide/index.md": '# Guide\n\n!!! tip "Wear gloves"\n\n    The kiln is hot.\n\n![A pot](pot.svg)\n',
  "docs/guide/01-first.md":
    '# First\n\n## Größe\n\n=== "Gas"\n\n    Light it.\n\n=== "Wood"\n\n    Stack it.\n\n## Again\n\n## Again\n',
  "docs/guide/Glaze_v1.2.md":
    "# Celadon\n\n| Cone | Heat |\n|---|---|\n| 10 | high |\n\n```sh\nfire --slow\n```\n",
  "docs/guide/pot.svg": "<svg/>",
};

async function built(dir) {
  const { out, diagnostics } = await buildSite({ dir, out: makeFolder() });
  expect(diagnostics.filter(({ id }) => id.startsWith("link-"))).toEqual([]);
  return openBuiltFolder(out);
}

test("MkDocs to Docusaurus and back keeps the addresses, navigation and words", async () => {
  const dir = makeFolder(SITE);
  const there = await migrateSite({ dir, tool: "docusaurus", target: join(makeFolder(), "there") });
  const back = await migrateSite({ dir: there.target, tool: "mkdocs", target: join(makeFolder(), "back") });

  const { addresses, anchors, words } = await compareSites(await built(dir), await built(back.target));
  expect([addresses.lost, anchors.lost, words.lost]).toEqual([[], [], []]);
  expect([back.pages, words.pages]).toEqual([4, 4]);
  expect(readText(back.target, "mkdocs.yml")).toEndWith(NAV);
});
