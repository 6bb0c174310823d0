import * as fc from "fast-check";

// Trees as a reader could give them: no text beside text, no space at the edge of a line.

const AWKWARD = [
  ..."* _ ` [ ] ( ) { } < > \" ' \\ | # $ & ! ~ = @ : ::: --- 1. - é 安装".split(" "),
  ...[
    "&amp;",
    "[!NOTE]",
    "<Note>",
    "{#id}",
    ":tada:",
    "[= x =]",
    "@card",
    "[code]",
    "$x$",
    "http://a.b",
    ":a[b]",
    "{{#include a}}",
    "[[a]]",
    "!!!",
  ],
];
const word = fc.integer({ min: 0, max: 9999 }).map((number) => `w${number}x`);
const piece = fc.oneof(word, fc.constantFrom(...AWKWARD));
const prose = fc
  .array(fc.tuple(piece, fc.constantFrom(" ", " ", "")), { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.flat().join("").trim());
const text = prose.map((value) => ({ type: "text", value }));
const parent = (type, children, fields = {}) =>
  children.map((nodes) => ({ type, ...fields, children: nodes }));
const only = (arbitrary) => arbitrary.map((node) => [node]);
const inlineComponent = (name, props) => parent("inlineComponent", only(text), { name, props });

const element = fc.oneof(
  parent("emphasis", only(text)),
  parent("strong", only(text)),
  prose.map((value) => ({ type: "inlineCode", value })),
  parent("link", only(text), { url: "a b(c).md", title: 'say "hi"' }),
  parent("link", only(text), { url: "/a", title: null, props: { classes: ["wide"] } }),
  prose.map((alt) => ({ type: "image", url: "a.png", title: null, alt })),
  inlineComponent("badge", { variant: "ok" }),
  inlineComponent("sub", {}),
  inlineComponent("button", { href: "/go" }),
  inlineComponent("Mystery", { size: 2 }),
);
const inlines = fc.oneof(only(text), only(element), fc.tuple(text, element, text));
const title = parent("title", inlines);
const paragraph = parent("paragraph", inlines);

const codeLine = fc.oneof(
  prose,
  fc.constantFrom(":::", "```", "  indented", "@end card", "[/code]", "</Tab>", "\\[= x =]", ""),
);
const code = fc
  .tuple(word, fc.array(codeLine, { maxLength: 3 }), fc.option(prose, { nil: undefined, freq: 2 }))
  .map(([first, lines, name]) => ({
    type: "code",
    lang: "js",
    value: [first, ...lines].join("\n"),
    ...(name && { props: { title: name } }),
  }));

const { blocks } = fc.letrec((tie) => {
  const body = tie("blocks");
  const component = (name, props, content = body, heading = fc.option(title, { freq: 3 })) =>
    fc.tuple(props, heading, content).map(([given, first, rest]) => ({
      type: "component",
      name,
      props: given,
      children: first ? [first, ...rest] : rest,
    }));
  const group = (name, member) =>
    component(name, fc.constant({}), fc.array(member, { minLength: 1, maxLength: 3 }), fc.constant(null));
  const item = body.map((children) => ({
    type: "listItem",
    checked: null,
    spread: children.length > 1,
    children,
  }));
  const list = fc.array(item, { minLength: 1, maxLength: 2 }).map((children) => ({
    type: "list",
    ordered: false,
    start: null,
    spread: children.length > 1,
    children,
  }));
  return {
    blocks: fc.array(tie("block"), { minLength: 1, maxLength: 3 }),
    block: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.oneof(paragraph, paragraph, code, parent("heading", inlines, { depth: 2 })),
      list,
      parent("blockquote", body),
      component(
        "callout",
        fc.constantFrom({ kind: "note" }, { kind: "danger" }, { kind: "bug", fold: "closed" }),
      ),
      component("details", fc.constantFrom({}, { open: true })),
      component("card", fc.constantFrom({}, { href: "/a", icon: "star" })),
      component(
        "Mystery",
        prose.map((label) => ({ label, list: [1, "a"], on: true })),
      ),
      group("tabs", component("tab", fc.constantFrom({}, { color: "rose" }), body, title)),
      group("steps", component("step", fc.constantFrom({}, { seconds: 75 }))),
    ),
  };
});

export const documents = blocks.map((children) => ({
  tree: { type: "root", children },
  frontmatter: {},
  diagnostics: [],
}));
