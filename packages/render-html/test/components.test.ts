import { expect, test } from "bun:test";
import { createMarquetry, type Plugin } from "@marquetry/core";
import { blocks, box, draw, line, select, span, text, texts, title, values } from "./trees.ts";

const NAMES = [...createMarquetry().registry.components.keys(), "unheard-of"];
const ADDRESSES = { src: "http://localhost/a", href: "/a" };

test.each(NAMES)("%s keeps its title, body, id and classes", (name) => {
  const props = { ...ADDRESSES, id: "mine", classes: ["wide"] };
  const result = draw([box(name, props, title("Heading"), line(text("Words")))]);
  expect(result.output).toContain("Heading");
  expect(result.output).toContain("Words");
  expect(select(result, "#mine.wide")).toHaveLength(1);
});

test.each(NAMES)("%s in a line holds no block element", (name) => {
  const { output } = draw([line(span(name, ADDRESSES, text("Words")))]);
  expect(output).toContain("Words");
  expect(output.slice("<p>".length)).not.toMatch(/<(div|p|section|details|figure|nav|dl|dt|ul)\b/);
});

test("a callout has a label, Marque's variant and GitHub's classes", () => {
  const result = draw([box("callout", { kind: "warning" }), box("callout", { kind: "bug", fold: "open" })]);
  expect(texts(result, ".mq-callout.warn.markdown-alert-warning > .markdown-alert-title")).toEqual([
    "Warning",
  ]);
  expect(texts(result, "details[open].mq-callout-bug.danger > summary")).toEqual(["Bug"]);
});

test("steps count on from a number, and a star uses one up", () => {
  const steps = [undefined, 7, undefined, "*", undefined].map((number) => box("step", { number }));
  const result = draw([box("steps", {}, ...steps)]);
  expect(values(result, ".mq-step-num", "data-step")).toEqual(["1", "7", "8", "*", "10"]);
});

test("only neighbouring folds form a group", () => {
  const fold = (label: string) => box("details", {}, title(label));
  const result = draw([fold("a"), fold("b"), line(text("between")), fold("c")]);
  expect(texts(result, ".mq-dropdown-group summary")).toEqual(["a", "b"]);
});

test("every tab shows under its label", () => {
  const result = draw([box("tabs", {}, box("tab", {}, title("npm")), box("tab"))]);
  expect(texts(result, ".mq-tabs > .mq-tab-panel:not([hidden]) > .mq-tab-label")).toEqual(["npm", "Tab 2"]);
});

test("a card with an address never nests links", () => {
  const card = (body: string) =>
    draw([box("card", { href: "/a" }, title("Go"), ...blocks(body))], { headingAnchors: true });
  expect(values(card("## Plain"), "a", "class")).toEqual(["mq-card mq-link-card"]);
  expect(texts(card("[b](/b)"), "div.mq-card a")).toEqual(["Go", "b"]);
});

test("a file tree tells folders, files and comments apart", () => {
  const result = draw([box("filetree", {}, ...blocks("- src\n  - `my file.ts` the entry\n- dist/ built"))]);
  expect(texts(result, ".mq-filetree-folder > span > .mq-filetree-name")).toEqual(["src", "dist/"]);
  expect(texts(result, ".mq-filetree-file .mq-filetree-name")).toEqual(["my file.ts"]);
  expect(texts(result, ".mq-filetree-comment")).toEqual(["the entry", "built"]);
});

test("keys split at a plus that is not itself a key", () => {
  expect(texts(draw([line(span("kbd", {}, text("cmd + K")))]), "kbd")).toEqual(["Ctrl", "K"]);
  expect(texts(draw([line(span("kbd", { platform: "mac" }, text("Ctrl++")))]), "kbd")).toEqual(["⌘", "+"]);
});

test("a table of contents nests its headings, and gives them ids", () => {
  const result = draw([box("toc"), ...blocks("# Page\n## A\n### B\n#### C\n## D")]);
  expect(values(result, "nav > ul > li > a", "href")).toEqual(["#a", "#d"]);
  expect(texts(result, "li li")).toEqual(["B"]);
  expect(texts(result, "h3#b")).toEqual(["B"]);
});

test("a plugin's drawing wins", () => {
  const plugin: Plugin = {
    name: "asides",
    drawings: {
      callout: { html: (_node, html) => `<aside${html.attributes("own")}>${html.body()}</aside>` },
    },
  };
  const { output } = draw([box("callout", { classes: ["wide"] }, line(text("a")))], {}, plugin);
  expect(output).toBe('<aside class="own wide"><p>a</p>\n</aside>\n');
});

test("a drawing that throws is named at its place, and the built-in one is used", () => {
  const fail = (): string => {
    throw new Error("no ink");
  };
  const point = { line: 4, column: 2, offset: 9 };
  const callout = { ...box("callout", {}, line(text("kept"))), position: { start: point, end: point } };
  const include = { ...box("include", {}, callout), data: { file: "part.md" } };
  const result = draw([include], {}, { name: "broken", drawings: { callout: { html: fail } } });
  expect(texts(result, ".mq-callout-body")).toEqual(["kept"]);
  expect(result.diagnostics).toMatchObject([{ id: "plugin-failed", file: "part.md", line: 4 }]);
  expect(result.diagnostics[0]?.message).toMatch(/"broken".*no ink/);
});
