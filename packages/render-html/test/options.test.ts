import { expect, test } from "bun:test";
import { createMarquetry, type Inline, type Plugin } from "@marquetry/core";
import { html } from "../src/index.ts";
import { blocks, box, draw, line, select, span, text, texts, title, values } from "./trees.ts";

test("heading ids are unique, and the document is left as it was", () => {
  const tree = blocks("# A\n> # A");
  const before = structuredClone(tree);
  const result = draw(tree, { headingAnchors: true });
  expect(values(result, "h1", "id")).toEqual(["a", "a-1"]);
  expect(values(result, "h1 > a", "href")).toEqual(["#a", "#a-1"]);
  expect(tree).toEqual(before);
});

test("a framed block has its title, and tokens are split at marked lines", () => {
  const highlighter: Plugin = {
    name: "all-comment",
    highlighter: { highlight: (code) => [{ classes: ["comment"], children: [code] }] },
  };
  const code = { type: "code" as const, lang: "js", value: "a\n<b>", props: { title: "<a>.js", marks: [2] } };
  const result = draw([code], { codeFrames: true, highlight: true }, highlighter);
  expect(texts(result, ".mq-code-block[data-lang=js] .mq-code-title")).toEqual(["<a>.js"]);
  expect(texts(result, ".mq-line-marked > .token.comment")).toEqual(["<b>"]);
});

test("footnotes are numbered by first use, link back to each use, and warn when unused", () => {
  const result = draw(blocks("x[^b] y[^a] z[^b]\n\n[^a]: A\n[^b]: B\n[^c]: C"));
  const asLinks = (ids: (string | null)[]) => ids.map((id) => `#${id}`).sort();
  expect(texts(result, ".footnote-ref")).toEqual(["1", "2", "1"]);
  expect(values(result, ".footnote-backref", "href").sort()).toEqual(
    asLinks(values(result, ".footnote-ref a", "id")),
  );
  expect(result.diagnostics).toMatchObject([{ id: "footnote-unused", line: 5 }]);
});

test("only the boxes of a checklist can be ticked", () => {
  const result = draw([...blocks("- [x] a"), box("checklist", {}, ...blocks("- [ ] b"))]);
  expect(texts(result, "li:has(input[disabled][checked])")).toEqual(["a"]);
  expect(values(result, "input:not([disabled])", "aria-label")).toEqual(["b"]);
});

test("a document parsed as safe is drawn as safe", () => {
  const mq = createMarquetry([html()]);
  const { output, diagnostics } = mq.render(
    mq.parse("<b>a</b> [b](tel:1) [c](mailto:c)", { safe: true }),
    "html",
  );
  expect(output).toBe('<p>&lt;b&gt;a&lt;/b&gt; <a>b</a> <a href="mailto:c">c</a></p>\n');
  expect(diagnostics).toMatchObject([{ id: "url-unsafe" }]);
});

test("props are attributes, but safe mode drops free ones and prefixes ids", () => {
  const props = { id: "a", onclick: "go()" };
  const link: Inline = { type: "link", url: "#a", title: null, props, children: [] };
  expect(draw([line(link)]).output).toBe('<p><a href="#a" id="a" onclick="go()"></a></p>\n');
  const safe = draw([line(link)], { safe: true });
  expect(safe.output).toBe('<p><a href="#user-content-a" id="user-content-a"></a></p>\n');
  expect(safe.diagnostics).toMatchObject([{ id: "attribute-dropped" }]);
});

test.each([...createMarquetry().registry.components.values()])(
  "every prop of $name stays text",
  (definition) => {
    const value = 'JavaScript:a" onclick="b"><script>c</script>';
    const props = Object.fromEntries(
      ["id", "classes", ...Object.keys(definition.props ?? {})].map((name) => [name, value]),
    );
    const tree = [box(definition.name, props, title(value)), line(span(definition.name, props, text(value)))];
    const result = draw(tree, { safe: true });
    expect(select(result, "script, [onclick]")).toEqual([]);
    expect(result.output).not.toMatch(/(href|src)="javascript:/i);
  },
);
