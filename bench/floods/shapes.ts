/** A page made to be slow. Its length follows `size`, in characters. */
export interface Flood {
  name: string;
  dialect: string;
  make(size: number): string;
}

/** A unit to repeat, or fixed texts and units by turns. In a unit, `№` stands for a running number. */
type Shape = string | string[];

const COMMONMARK: Shape[] = [
  ...["word ", "w", "line\n", "para\n\n", "a  \n", "\\", "&a", "&#", "\t", "漢", "e\u0301"],
  ...["[", "]", "[a](", "[a](<", '[a](b "', "![", "[a][", "[]", "[a](b) ", "(", "<", "<a ", "<a>", "</a>"],
  ...["<!--", "a <!--", "a <?", "a <![CDATA[", "a <!A", "<div>\n\n", "</div>\n\n", "<details>\n\n"],
  ...["*a ", "a* ", "*a_ ", "**a*", "_a_ ", "*", "`a``", "`a` ", "~~a ", "a@", "www.a", "http://a.b "],
  ...["> ", "> a\n", "> a\n\n", "- ", "- a\n", "1. a\n\n", "- [ ] a\n", "# a\n", "# a№\n", "a\n=\n"],
  ...["```\n", "```js\na\n```\n", "[a№]: b\n", "[a]: b\n\n", "[a№]\n\n[a№]: b\n\n", "[a]: <\n"],
  ...["[^", "[^a№] ", "[^a№]: b\n", "a[^a№]\n\n[^a№]: b\n\n", "[^a№]: b[^a№]\n\n", "a|b\n", "a|b\n-|-\n\n"],
  ["a", " ", "b"],
  ["# a", " ", "b"],
  ["# ", "a "],
  ["a", "\n", "b"],
  ["- a", "\n", "  b"],
  ["> a\n", "b\n"],
  ["[", "a ", "](b)"],
  ["[a](", "b", ")"],
  ["http://a.b/", ")"],
  ["http://a.b/", ".", "a"],
  ["<a ", 'b№="c" ', ">"],
  ["[^a]: b\n\n", "[^a] "],
  ["a|b\n-|-\n", "c|d\n"],
  ["a|b\n-|-\n", "c|"],
  ["a|b\n-|-\nc|", "d "],
  ["```\n", "a\n", "```"],
  ["```\n", "a", "\n```"],
  ["```\na", " ", "b\n```"],
  ["---\n", "a№: b\n", "---\n"],
  ["---\n", "a№: [1]\n", "---\n"],
  ["---\n", "a№: b: c\n", "---\n"],
  ["---\na: ", "[", "\n---\n"],
  ["---\na", " ", "b\n---\n"],
  ["+++\n", "a№ = 1\n", "+++\n"],
  ["+++\na = ", "[", "\n+++\n"],
];

/** By dialect, so that each syntax is read with its precautions off. */
const SHAPES: Record<string, Shape[]> = {
  auto: [...COMMONMARK, "@card\n", "<Card>\n", "<A> ", "[= a =] ", "[step: a]\n", "[[", "{{", "@"],
  marquetry: [
    ...["> [!NOTE]\n", "> [!NOTE]\n> a\n\n", ":::note\n", ":::\n", ":::note\na\n:::\n", "::tab\n", ":"],
    ...[":a[", ":a{", ":badge[a] ", "::a[\n", ":::x№\n:::\n", "$a ", "$$\n", "$$a\n\n", ":a", "{", "[a](b){"],
    [":::note{", "a№=b ", "}\n:::"],
    [":::note{", ".a№ ", "}\n:::"],
    [':::note{a="', "b "],
    [":::note a", " ", "b\n:::"],
    ["::::tabs\n", ":::tab[a№]\nb\n:::\n", "::::"],
    [":::steps\n", "1. a\n", ":::"],
    ["# a ", "{#b "],
    ["```js ", "{1,", "\n```"],
    ["```js ", 'a="b" ', "\n```"],
    ["```js {", "1", "!}\n```"],
    ["> [", " ", "!TIP] a"],
    ["```js ", "[", "\n```"],
    ["$$\n", "a+", "b\n$$"],
  ],
  marque: [
    ...["@card\n", "@end card\n", "@card\n@end row\n", "@tab a\n@end tab\n", "@step\n@end step\n"],
    ...["@[", '@badge "', "@badge[", "@kbd a ", "[a →](b) "],
    ["@card ", ".a№ ", "\n@end card"],
    ["@card a", " ", "b\n@end card"],
    ["@filetree\n", "- a\n", "@end filetree"],
  ],
  docusaurus: [
    ...[
      "<Card>\n",
      "</Card>\n",
      "<Card ",
      "<Card a={",
      "a <Card>",
      "<Card/> ",
      "<Card>a</Card>\n",
      "{",
      "{a} ",
    ],
    ...["{/*", "import a from 'b'\n", "export const a = {\n\n", "<Card\n\n", "<div>\n"],
    ["<Card ", 'a№="b" ', "/>"],
    ["import a", " ", "b"],
    ["import ", " ", "a"],
    ["<Card a={", "[", "}/>"],
    ["```js\n", "// highlight-start\n", "```"],
  ],
  juicer: [
    ...[
      "[=",
      "[= note =]\n",
      "[= /note =]\n",
      "a [= note =]",
      '[= a "',
      "[= kbd a /=] ",
      "[~ ",
      "a\n: b\n\n",
    ],
    ["[= note ", 'a="b" ', "/=]"],
    ["a\n", ": b\n"],
  ],
  projectpublic: [
    ...["[step: a]\n", "[/step]\n", "[step: ", "[terminal]\n", "[url: a]\n", "[checkpoint]\n\n"],
    ["[step: a", " ", "b]"],
  ],
  mkdocs: [
    ...[
      "!!! note\n",
      '=== "a"\n\n    b\n\n',
      "/// note\n",
      "///\n",
      "++a",
      "{++",
      "{~~a~>",
      "==a ",
      "^a ",
      "~a ",
    ],
    ...[
      "*[a№]: b\n\na№\n\n",
      '--8<-- "a"\n',
      "--8<--\n",
      "\\(",
      "<div markdown>\n",
      "a{: ",
      ":material-a",
      "[TOC]\n\n",
    ],
    ['!!! note "', "a "],
    ["!!! note ", "a№ "],
    ["```py\n", "a # (1)\n", "```\n\n1. b"],
  ],
  vitepress: [
    "::: tip\n",
    "<<< a\n",
    "<!--@include: ",
    "{{ ",
    "<Badge ",
    "<script setup>\n\n",
    ["```js\n", "a // [!code ++]\n", "```"],
  ],
  mdbook: [
    "{{#include ",
    "{{#include a}}\n",
    "\\{{#",
    "\\\\(",
    ["```rust\n", "# a\n", "```"],
    ["```rust,", "a,", "\n```"],
  ],
  obsidian: ["[[", "]]", "[[a|", "[[a]] ", "![[a]]\n", "%%a\n\n", "^[", "^[a] ", "#a ", "a ^b№\n\n"],
  starlight: [
    ["```js ", '"a№" ', "\na\n```"],
    ["<Steps>\n", "1. a\n", "</Steps>"],
    ["<FileTree>\n", "- a\n", "</FileTree>"],
  ],
  mintlify: ["<Accordion title='a'>b</Accordion>\n", ["<Tabs>\n", "<Tab title='a'>b</Tab>\n", "</Tabs>"]],
};

/** Two things that grow together, so that work for each pair of them would show. */
const PAIRS: Record<string, Shape[]> = {
  auto: [
    ["[a]: ", "b", "\n\n", "[a] "],
    ['[a]: b "', "c ", '"\n\n', "![a] "],
    ["[^a]: ", "b ", "\n\n", "[^a] "],
    ["", "[", "a", "]"],
    ["", "*a ", "b", " c*"],
    ["", "`", "a", "`b"],
    ["", "a|", "\n", "-|", "\n", "b\n"],
    ["a|b\n-|-\n", "c", "|d\n", "e|f\n"],
    ["```\n", "a", "\n", "b\n", "```"],
    ["```js {", "1-99999,", "1}\n", "a\n", "```"],
    ["", "<div>\n", "\n", "</b>\n"],
    ["", "<details>\n\n", "", "> [!NOTE]\n> a\n\n"],
    ["", "<Card>\n", "", "</Tab>\n"],
    ["", ":::note\n", "", "a\n\n"],
    ["", "[= note =]", "", "[= /tip =]"],
  ],
  starlight: [["```js ", '"a" ', "\n", "a\n", "```"]],
  mkdocs: [
    ["", "*[a№]: b\n", "\n", "a№x "],
    ["", "[TOC]\n\n", "", "## a\n\n"],
    ["*[A]: ", "b ", "\n\n", "A "],
    ["*[", "a ", "b]: c\n\n", "a "],
    ["```py\n", "a # (1)\n", "```\n\n1. ", "b "],
  ],
};

function repeat(unit: string, size: number): string {
  // Numbers of one width keep the larger page at ten times the smaller.
  const numbered = (index: number): string => unit.replaceAll("№", index.toString(36).padStart(4, "0"));
  return Array.from({ length: Math.ceil(size / numbered(0).length) }, (_, index) => numbered(index)).join("");
}

function floodOf(dialect: string, shape: Shape): Flood {
  const parts = typeof shape === "string" ? ["", shape] : shape;
  const units = Math.floor(parts.length / 2);
  const join = (fill: (unit: string) => string): string =>
    parts.map((part, index) => (index % 2 === 1 ? fill(part) : part)).join("");
  return {
    name: `${dialect} ${JSON.stringify(join((unit) => `‹${unit}›`))}`,
    dialect,
    make: (size) => join((unit) => repeat(unit, size / units)),
  };
}

export const FLOODS: Flood[] = [SHAPES, PAIRS]
  .flatMap((table) => Object.entries(table))
  .flatMap(([dialect, shapes]) => shapes.map((shape) => floodOf(dialect, shape)));
