import { describe, expect, test } from "bun:test";
import { createMarquetry, meaningOf, walk } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { contentOf } from "../../freeze/page-content.ts";
import { lostFrom, RELEASES } from "./releases.ts";

const mq = createMarquetry([preset()]);

describe.each(RELEASES)("the trees that $version stored", ({ text, json }) => {
  const shown = json("trees.json");
  const names = json("names.json");

  test("hold every node and component that it had", () => {
    const held = new Set();
    for (const file of Object.keys(shown))
      walk(json(`trees/${file}`).tree, (node) => held.add(node.type).add(node.name));
    const types = text("types.ts").match(/(?<=extends (?:Node|Parent|Literal)Of<")\w+/g);
    expect([...types, ...names.components].filter((name) => !held.has(name))).toEqual([]);
  });

  test.each(Object.keys(shown))("%s opens whole, and is drawn with its words", (file) => {
    const stored = json(`trees/${file}`);
    const page = mq.parse(text(`trees/${file}`), { dialect: "json" });
    expect(page.frontmatter).toEqual(stored.frontmatter);
    expect(meaningOf(page.tree)).toMatchObject(meaningOf(stored.tree));
    const drawn = names.renderers.map((target) => mq.render(page, target, { inlineIncludes: true }));
    const findings = [page, ...drawn].flatMap(({ diagnostics }) => diagnostics);
    expect(findings.filter(({ severity }) => severity !== "info")).toEqual([]);
    expect(lostFrom(shown[file], contentOf(mq.render(page, "html").output))).toEqual([]);
  });

  test.each(Object.keys(names))("its %s can be called by the same names", (kind) => {
    expect(names[kind].filter((name) => !mq.registry[kind].has(name))).toEqual([]);
  });
});
