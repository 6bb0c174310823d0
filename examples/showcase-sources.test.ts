import { expect, test } from "bun:test";
import { join } from "node:path";
import { type Block, createMarquetry, isComponent, meaningOf, type Root, walk } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { listFiles, readText } from "../test-support/index.ts";

const FOLDER = join(import.meta.dir, "showcase/pages/components");
const marquetry = createMarquetry([preset()]);

function read(text: string, file: string): Block[] {
  const { tree, diagnostics } = marquetry.parse(text, { file, readFile: (path) => readText(path) });
  expect(diagnostics).toEqual([]);
  return meaningOf(tree).children;
}

/** Each section is a heading, a paragraph, the live example, and tabs of its sources. */
function examplesOf(file: string): { name: string; file: string; live: Block[]; sources: string[] }[] {
  const [, ...sections] = readText(file).split(/^(?=## )/m);
  return sections.map((section) => {
    const blocks = read(section, file);
    const tabs = blocks.at(-1);
    const sources = (isComponent(tabs, "tabs") ? tabs.children : [])
      .flatMap((tab) => (isComponent(tab, "tab") ? tab.children : []))
      .flatMap((block) => (block.type === "code" ? [block.value] : []));
    return { name: section.slice(3, section.indexOf("\n")), file, live: blocks.slice(2, -1), sources };
  });
}

const examples = listFiles(FOLDER, "*.md").flatMap((page) => examplesOf(join(FOLDER, page)));

test.each(examples)("each source of $name gives the live example", ({ file, live, sources }) => {
  expect(sources.length).toBeGreaterThan(1);
  for (const source of sources) expect(read(source, file)).toEqual(live);
});

test("every component has a live example", () => {
  const shown = new Set<string>();
  const tree: Root = { type: "root", children: examples.flatMap(({ live }) => live) };
  walk(tree, (node) => {
    if (node.type === "component" || node.type === "inlineComponent") shown.add(node.name);
    return undefined;
  });
  expect([...marquetry.registry.components.keys()].filter((name) => !shown.has(name))).toEqual([]);
});
