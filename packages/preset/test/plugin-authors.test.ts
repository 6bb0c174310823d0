import { describe, expect, test } from "bun:test";
import { createMarquetry, prop } from "@marquetry/core";
import { preset } from "../src/index.ts";

const withProp = (type) =>
  createMarquetry([
    preset(),
    {
      name: "mine",
      components: [
        {
          name: "thing",
          description: "A thing",
          props: { value: prop.optional(type, "Its value") },
          draw: { html: (node) => `<p>${node.props.value}</p>` },
        },
      ],
    },
  ]);
const ids = ({ diagnostics }) => diagnostics.map(({ id }) => id);

describe("prop types", () => {
  test.each([
    [prop.oneOf(["EUR"]), "EUR", "EUR"],
    [prop.oneOf(["EUR"]), "eur", "EUR"],
    [prop.oneOf(["mb", "MB"]), "MB", "MB"],
    [prop.oneOf(["EUR"]), "USD", undefined],
    [prop.decimal(), "-1.5", -1.5],
    [prop.decimal(0, 1), "1.5", undefined],
    [prop.decimal(), "0x10", undefined],
    [prop.decimal(), "", undefined],
    [prop.list(), "a, b", ["a", "b"]],
    [prop.list(prop.decimal()), "[1, 2.5]", [1, 2.5]],
    [prop.list(prop.integer(0)), "1, x", undefined],
    [prop.url, " a.md ", "a.md"],
  ])("%#", (type, written, value) => {
    const page = withProp(type).parse(`::thing{value="${written}"}`);
    expect(page.tree.children[0].props.value).toEqual(value);
    expect(ids(page)).toEqual(value === undefined ? ["prop-invalid"] : []);
  });

  test.each([
    [prop.url, "javascript:go()", "undefined"],
    [prop.list(prop.url), "a.md, data:x", "a.md"],
  ])("safe mode keeps an unsafe address from a drawing %#", (type, written, drawn) => {
    const mq = withProp(type);
    const source = `::thing{value="${written}"}`;
    const page = mq.parse(source);
    for (const result of [
      mq.render(page, "html", { safe: true }),
      mq.render(mq.parse(source, { safe: true }), "html"),
    ]) {
      expect([result.output, ids(result)]).toEqual([`<p>${drawn}</p>\n`, ["url-unsafe"]]);
    }
    expect(mq.render(page, "html").output).toContain(":");
  });
});

test("a diagnostic ends where its node or marker does", () => {
  const mq = createMarquetry([preset()]);
  expect(mq.parse(":::nope\na\n:::").diagnostics).toMatchObject([{ line: 1, endLine: 3, endColumn: 4 }]);
  expect(mq.parse(":::tip\na").diagnostics).toMatchObject([{ column: 1, endLine: 1, endColumn: 7 }]);
});

test("a misspelt part is noted, and a plugin's own keys are not", () => {
  const notes = (plugin) => createMarquetry([{ name: "mine", ...plugin }]).parse("a").diagnostics;
  expect(notes({ transform: [{ name: "t", run() {} }] })).toMatchObject([
    { id: "plugin-key-unknown", severity: "info", hint: "Did you mean `transforms`?" },
  ]);
  expect(notes({ components: [{ name: "c", html: () => "" }] })[0].hint).toContain("draw.html");
  expect(notes({ title: "Mine", theme: "dark", files: ["a.md"], state: { count: 0 } })).toEqual([]);
});

test("any dialect can make its pages guides, also those made by hand", () => {
  const lesson = {
    name: "lesson",
    description: "",
    markdown: { frontMatter: true },
    syntaxes: {},
    guide: true,
  };
  const mq = createMarquetry([preset(), { name: "mine", dialects: [lesson] }]);
  const page = mq.parse("---\ntitle: T\n---\na", { dialect: "lesson" });
  const { tree, frontmatter } = page;
  expect(mq.render(page, "html").output).toContain("mq-guide");
  expect(mq.render({ tree, frontmatter, dialect: "projectpublic" }, "html").output).toContain("mq-guide");
  expect(mq.render({ ...page, dialect: undefined }, "html").output).not.toContain("mq-guide");
});

describe("in safe mode", () => {
  const mq = createMarquetry([preset()]);

  test.each(["div", "pre"])("a comment in a <%s> is left out", (name) => {
    const page = mq.parse(`<${name}>\n{/* secret */}\n</${name}>`, {
      dialect: "docusaurus",
      file: "a.mdx",
      safe: true,
    });
    const result = mq.render(page, "html");
    expect(result.output).not.toMatch(/secret|!--/);
    expect(ids(result)).toContain("comment-dropped");
  });

  test("a snippet is off, not missing", () => {
    expect(ids(mq.parse('--8<-- "a.md"', { dialect: "mkdocs", safe: true }))).toEqual(["include-off"]);
  });
});
