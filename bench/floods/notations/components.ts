import type { Notation } from "../notation.ts";

/** The notations in which any component can be written. */
export const COMPONENTS: Notation[] = [
  {
    syntaxes: ["directives"],
    dialect: "marquetry",
    openers: [":::note\n", ":a", ":a{", [':::note{a="', "b "]],
    closers: [":::\n"],
    brackets: [":a[", "::a[\n", [":::note", "["]],
    attributes: [
      [":::note{", "a№=b ", "}\n:::"],
      [":::note{", ".a№ ", "}\n:::"],
    ],
    longLines: [":", [":::note a", " ", "b\n:::"]],
    crowds: [
      ...[":::note\na\n:::\n", "::tab\n", ":badge[a] ", ":::x№\n:::\n"],
      ["::::tabs\n", ":::tab[a№]\nb\n:::\n", "::::"],
      [":::steps\n", "1. a\n", ":::"],
    ],
  },
  {
    syntaxes: ["marque"],
    dialect: "marque",
    openers: ["@card\n", '@badge "'],
    closers: ["@end card\n", "@card\n@end row\n"],
    brackets: ["@[", "@badge["],
    attributes: [["@card ", ".a№ ", "\n@end card"]],
    longLines: [
      ["@card a", " ", "b\n@end card"],
      ["@card\n@end card", " ", "a b"],
    ],
    crowds: [
      ...["@tab a\n@end tab\n", "@step\n@end step\n", "@kbd a ", "[a →](b) "],
      ["@filetree\n", "- a\n", "@end filetree"],
    ],
  },
  {
    syntaxes: ["jsx"],
    dialect: "docusaurus",
    openers: ["<Card>\n", "<Card ", "<Card a={", "a <Card>", "<Card\n\n", "<div>\n"],
    closers: ["</Card>\n", "a </Card>"],
    brackets: [["<Card a={", "[", "}/>"]],
    attributes: [["<Card ", 'a№="b" ', "/>"]],
    longLines: [
      ["<Card>a", " ", "b</Card>"],
      ["<Code code={`a", " ", "b`} />"],
    ],
    crowds: ["<Card/> ", "<Card>a</Card>\n"],
  },
  {
    // `mdx-files` is the same reader, for files that end in `.mdx`.
    syntaxes: ["mdx", "mdx-files"],
    dialect: "docusaurus",
    openers: ["{/*", "export const a = {\n\n", ["```js\n", "// highlight-start\n", "```"]],
    closers: ["*/}", ["```js\n", "// highlight-end\n", "```"]],
    brackets: ["{"],
    attributes: [["import { ", "a№, ", "} from 'b'"]],
    longLines: [
      ["import a", " ", "b"],
      ["import ", " ", "a"],
      ["import { a", " ", "b } from 'c'"],
      ["{", "/", "}"],
    ],
    crowds: ["{a} ", "import a from 'b'\n"],
  },
  {
    syntaxes: ["jsx", "fences"],
    dialect: "starlight",
    openers: [["```js ", "ins={", "\na\n```"]],
    closers: ["</Steps>\n"],
    brackets: [["```js /", "[", "\na\n```"]],
    attributes: [["```js ", '"a№" ', "\na\n```"]],
    longLines: [["<FileTree>\n- a", " ", "b\n</FileTree>"]],
    crowds: [
      ["<Steps>\n", "1. a\n", "</Steps>"],
      ["<FileTree>\n", "- a\n", "</FileTree>"],
    ],
    pairs: [["```js ", '"a" ', "\n", "a\n", "```"]],
  },
  {
    syntaxes: ["jsx", "fences"],
    dialect: "mintlify",
    openers: ["<Accordion title='a"],
    closers: [["<Tabs>\n", "</Tab>\n", "</Tabs>"]],
    brackets: [["<Card title={", "(", "}/>"]],
    attributes: [["```js ", "a ", "\nb\n```"]],
    longLines: [["<Accordion title='a", " ", "b'>c</Accordion>"]],
    crowds: ["<Accordion title='a'>b</Accordion>\n", ["<Tabs>\n", "<Tab title='a'>b</Tab>\n", "</Tabs>"]],
  },
  {
    syntaxes: ["shortcodes"],
    dialect: "juicer",
    openers: ["[= note =]\n", "a [= note =]", '[= a "'],
    closers: ["[= /note =]\n", "=]"],
    brackets: ["[=", "[~ "],
    attributes: [["[= note ", 'a="b" ', "/=]"]],
    longLines: [["[= note", " ", "a"]],
    crowds: ["[= kbd a /=] "],
  },
];
