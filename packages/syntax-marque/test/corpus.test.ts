import { expect, test } from "bun:test";
import { createMarquetry, type Document, walk } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { corpusPath, describeWithCorpus, listFiles, readText } from "../../../test-support/index.ts";

const NOTATION = /^\s*@[a-z]|@(?:end|badge|kbd|sparkle|divider)\b|\{\.\w|^#+\*|^\+\+\+/m;

describeWithCorpus("Marque's own site", () => {
  const marquetry = createMarquetry([preset()]);
  const folder = corpusPath("marque/pages");
  const pages = (): Document[] =>
    listFiles(folder, "**/*.mq").map((file) => marquetry.parse(readText(folder, file), { file }));

  test("no notation is left as text", () => {
    const leftovers: string[] = [];
    for (const { tree, file } of pages()) {
      walk(tree, (node) => {
        if (node.type === "text" && NOTATION.test(node.value)) leftovers.push(`${file}: ${node.value}`);
      });
    }
    expect(pages()).toHaveLength(27);
    expect(leftovers).toEqual([]);
  });

  test("only the real mistakes are warned of", () => {
    const found = pages().flatMap(({ diagnostics }) => diagnostics.map((d) => `${d.file}:${d.line} ${d.id}`));
    expect(found).toEqual([
      "architecture.mq:9 container-unclosed",
      "docs/configuration/nav.mq:7 container-unclosed",
      "home.mq:74 closer-stray",
    ]);
  });
});
