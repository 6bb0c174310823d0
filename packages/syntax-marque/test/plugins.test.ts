import { expect, test } from "bun:test";
import { createMarquetry, GFM, type Plugin, prop, walk } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { dumpTree } from "../../../test-support/tree-dump.ts";

const recipes: Plugin = {
  name: "recipes",
  components: [
    {
      name: "recipe",
      description: "A dish",
      props: {
        course: prop.optional(prop.oneOf(["soup", "main"]), "When it is served"),
        vegan: prop.optional(prop.flag, "Whether it is"),
      },
    },
  ],
};

test("a plugin's component has the generic form", () => {
  const page = createMarquetry([preset(), recipes]).parse(
    '@recipe .soup .vegan .wide "Dal"\nBoil.\n@end recipe',
  );
  expect(dumpTree(page.tree).split("\n")).toEqual([
    '@recipe{classes=["wide"] course=soup vegan=true}',
    '  title "Dal"',
    '  paragraph "Boil."',
  ]);
  expect(page.diagnostics).toEqual([]);
});

test("a tag that the site defines keeps its tag, modifiers and name", () => {
  const site: Plugin = {
    name: "site",
    components: [
      {
        name: "dropdown",
        description: "The site's own",
        props: { name: prop.optional(prop.text, "Its name") },
      },
      { name: "star", description: "The site's own", inline: true, empty: true },
    ],
  };
  const siteTags = { Dropdown: "block", star: "inline" };
  const dialect = {
    name: "site",
    description: "",
    markdown: GFM,
    syntaxes: { marque: { native: true, siteTags } },
  };
  const page = createMarquetry([preset(), site]).parse(
    '@dropdown .open "Why?"\nA @star\n@star .big\n@end dropdown',
    {
      dialect,
    },
  );
  expect(dumpTree(page.tree).split("\n")).toEqual([
    '@dropdown{classes=["open"] name="Why?"}',
    '  paragraph "A " @star',
    '  paragraph @star{classes=["big"]}',
  ]);
  expect(page.diagnostics).toEqual([]);
});

test("titles, buttons and file names know where they were written", () => {
  const source = '> @filetree "Files"\n> - a.ts # x\n> @end filetree\n\n- ##* See @[it](a){.primary}\n';
  const written: string[] = [];
  walk(createMarquetry([preset()]).parse(source).tree, ({ type, position }) => {
    if (["title", "inlineCode", "heading", "inlineComponent"].includes(type)) {
      written.push(source.slice(position?.start.offset, position?.end.offset));
    }
  });
  expect(written).toEqual(["Files", "a.ts", "##* See @[it](a){.primary}", "@[it](a){.primary}"]);
});

test("ornaments are drawn, and a divider in a line stays in its paragraph", () => {
  const marquetry = createMarquetry([preset()]);
  const page = marquetry.parse("a @sparkle b @divider c\n@spotlight", { file: "a.mq" });
  const { output } = marquetry.render(page, "html");
  expect(output).toMatch(/<p>a <span class="mq-sparkle".* b <span class="mq-divider-inline".* c<\/p>/);
  expect(output).toContain('<div class="mq-spotlight"');
});
