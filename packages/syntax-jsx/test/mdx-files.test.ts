import { expect, test } from "bun:test";
import { createMarquetry, textOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";

const mq = createMarquetry([preset()]);
const FILES = {
  "site/docs/_p.mdx": "Hello {props.name}{name}.",
  "site/snippets/plain.mdx": "Plain.",
  "site/snippets/names.mdx": "export const product = 'Kiln';",
  "site/src/a.js": "run();\n",
};
const read = (text, dialect, file = "site/docs/a.mdx") =>
  mq.parse(text, { dialect, file, root: "site", readFile: (path) => FILES[path] });

test("each use of a partial has its own values", () => {
  const page = read('import P from \'./_p.mdx\';\n\n<P name="A" />\n<P name="B" />\n', "docusaurus");
  expect(textOf(page.tree)).toBe("Hello AA.Hello BB.");
  expect(page.diagnostics).toEqual([]);
});

test("paths from the site's folder become paths from the page", () => {
  const imports = "import S from '/snippets/plain.mdx';\nimport code from '~/a.js?raw';";
  const [, include, code] = read(`${imports}\n\n<S />\n<Code code={code} />\n`, "starlight").tree.children;
  expect(include).toMatchObject({ name: "include", props: { src: "../snippets/plain.mdx" } });
  expect(code).toMatchObject({ value: "run();", props: { include: "../src/a.js" } });
});

test("a named import brings a literal", () => {
  const page = read("import { product as p } from '/snippets/names.mdx';\n\nUse {p}.\n", "mintlify");
  expect(textOf(page.tree)).toBe("Use Kiln.");
});

test("a brace in prose is offered its escape", () => {
  const { diagnostics } = read("Choose {red or blue} if n <3.\n", "docusaurus");
  expect(diagnostics).toMatchObject([{ line: 1, column: 8, hint: expect.stringContaining("\\{") }]);
});

test.each(["auto", "starlight"])("in %s only a .mdx file is MDX", (dialect) => {
  const text = "import A from 'a';\n\nText {/* private */}\n";
  const html = (file) => mq.render(read(text, dialect, file), "html").output;
  expect(html("a.mdx")).toBe("<p>Text </p>\n");
  expect(html("a.md")).toContain("import A");
});

test("a site's own component shows its text props", () => {
  const page = read('<Own title="A" description="About A" href="/a" />\n', "mintlify");
  expect(mq.render(page, "html").output).toMatch(/href="\/a">A<[\s\S]*About A/);
});

test("a partial may be used above its import, and in a line of text", () => {
  const page = read("<S />\n\nSay <S /> twice.\n\nimport S from '/snippets/plain.mdx';\n", "mintlify");
  expect(page.tree.children.map(textOf)).toEqual(["Plain.", "Say Plain. twice.", ""]);
});

test("one tool's own tag is not copied into another's page", () => {
  const page = mq.parse('See <Link to="/x">this</Link>.\n', { dialect: "docusaurus", inlinePositions: true });
  expect(mq.render(page, "markdown", { dialect: "mintlify" }).output).toBe("See [this](/x).\n");
});

test.each(["<Code code={code} />", "<CodeBlock>{code}</CodeBlock>"])(
  "%s reports a missing file once",
  (tag) => {
    const { diagnostics } = read(`import code from './gone.js?raw';\n\n${tag}\n`, "starlight");
    expect(diagnostics).toMatchObject([{ id: "include-missing", line: 3 }]);
  },
);

test("lines of an imported file can be marked", () => {
  const page = read("import code from '~/a.js?raw';\n\n<Code code={code} mark={1} />\n", "starlight");
  expect(page.tree.children.at(-1)).toMatchObject({ value: "run();", props: { marks: [1] } });
});

test.each([
  ['A <Tooltip ti="Hint">b</Tooltip>', 'Did you mean "tip"?'],
  ['<Update lable="May">\nb\n</Update>', 'Did you mean "label"?'],
  ['<Panel note="Words">\nb\n</Panel>', "Remove it."],
])("the prop that %j drops gets one warning", (text, hint) => {
  expect(read(text, "mintlify").diagnostics).toMatchObject([{ id: "prop-unknown", line: 1, hint }]);
});

test("a tag that becomes a plain node keeps its title, and drops its looks quietly", () => {
  const page = read('<Image src="a.png" alt="A" title="B" loading="lazy" className="c" />', "starlight");
  expect(page.tree.children[0].children).toMatchObject([{ type: "image", alt: "A", title: "B" }]);
  expect(page.diagnostics).toEqual([]);
});

test.each(["%", "A % b"])("in %j, each prop of an unknown component is shown or named", (line) => {
  const tag = '<Quiz href="/first" label="Second" question="Why?" items={["a"]} open />';
  const page = read(line.replace("%", tag), "mintlify");
  expect(mq.render(page, "html").output).toMatch(/href="\/first".*Second/s);
  expect(page.diagnostics[0].message).toEndWith("These props are not shown: question, items.");
});

test("a comment on lines of its own is hidden in a .md file, and other braces stay", () => {
  const page = read("{/* to do:\nmore */}\n\n{/* a */ 1}\n\nSee {/* b */}.\n", "auto", "a.md");
  expect(mq.render(page, "html").output.trim()).toBe("<p>{/* a */ 1}</p>\n<p>See {/* b */}.</p>");
});

test("a group's items label its tabs", () => {
  const page = read('<Tabs items={["Gas", "Wood"]}>\n<Tab>a</Tab>\n<Tab>b</Tab>\n</Tabs>\n', "auto");
  expect(page.tree.children[0].children.map((tab) => textOf(tab.children[0]))).toEqual(["Gas", "Wood"]);
  expect(page.diagnostics).toEqual([]);
});

test("a fence's options are no part of its tab's label", () => {
  const fences = '```sh Gas icon="fire"\na\n```\n\n```py icon="log"\nb\n```';
  const tabs = read(`<CodeGroup>\n\n${fences}\n\n</CodeGroup>\n`, "auto").tree.children[0].children;
  expect(tabs.map((tab) => textOf(tab.children[0]))).toEqual(["Gas", "py"]);
  expect(tabs[0].children[1].meta).toBe('icon="fire"');
});

test("a wordless callout in a line is an icon", () => {
  const page = read("Glazed <Check size={16} />\n", "auto");
  expect(page.tree.children[0].children[1]).toMatchObject({ name: "icon", props: { name: "check" } });
  expect(page.diagnostics).toEqual([]);
});
