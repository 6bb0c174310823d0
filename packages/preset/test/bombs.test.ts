import { expect, test } from "bun:test";
import { createMarquetry } from "@marquetry/core";
import { readToml, readYaml } from "@marquetry/core/kit";
import { allowSlowTests } from "../../../test-support/index.ts";
import { preset } from "../src/index.ts";

allowSlowTests();

const mq = createMarquetry([preset()]);
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

test.each([
  ["mkdocs", "", (name) => `--8<-- "${name}"\n`, ""],
  ["mkdocs", "```\n", (name) => `--8<-- "${name}"\n`, "```"],
  ["mdbook", "", (name) => `{{#include ${name}}}\n\n`, ""],
  ["mdbook", "", (name) => `a {{#include ${name}}} `, ""],
  ["mdbook", "```\n", (name) => `{{#include ${name}}}\n`, "```"],
  ["vitepress", "", (name) => `<!--@include: ./${name}-->\n\n`, ""],
  ["obsidian", "", (name) => `![[${name}]]\n\n`, ""],
  ["marquetry", "", (name) => `::include{src="${name}"}\n\n`, ""],
])("an include bomb is refused in %s (%#)", (dialect, before, include, after) => {
  let reads = 0;
  const readFile = (path) => {
    reads += 1;
    const level = Number.parseInt(path, 10);
    return level < 12 ? include(`${level + 1}.md`).repeat(9) : "a".repeat(4000);
  };
  const page = mq.parse(before + include("1.md") + after, { dialect, file: "0.md", readFile });
  expect(errorsOf(page).map(({ message }) => message)).toEqual([expect.stringContaining("16 MiB")]);
  expect(reads).toBeLessThan(40_000);
});

const doubling = (first, next) =>
  Array.from({ length: 40 }, (_, level) => `a${level}: &a${level} ${level ? next(`*a${level - 1}`) : first}`);

test.each([
  ["empty lists", doubling("[]", (alias) => `[${alias}, ${alias}]`), "limit of 1 MiB"],
  ["merges", doubling("{}", (alias) => `{<<: [${alias}, ${alias}]}`), "limit of 1 MiB"],
  ["a long string", [`a: &a ${"x".repeat(50_000)}`, `b: [${Array(50).fill("*a")}]`], "limit of 1 MiB"],
  ["many aliases", ["a: &a x", `b: [${Array(1001).fill("*a")}]`], "limit of 1000 aliases"],
  ["a circle", ["a: &a [*a]"], "inside its own anchor"],
])("a YAML bomb of %s is refused", (_name, rows, reason) => {
  expect(errorsOf(readYaml(rows.join("\n"), "a.yml", 1, false))[0].message).toContain(reason);
});

test("ordinary aliases and merges are read", () => {
  const { data } = readYaml(`a: &a {x: 1}\nb: {<<: *a}\nc: [${Array(200).fill("*a")}]`, "a.yml", 1, false);
  expect([data.b, data.c.length]).toEqual([{ x: 1 }, 200]);
});

test("data nested without end is an error, not a crash", () => {
  const lists = "[".repeat(20_000) + "]".repeat(20_000);
  const quotes = `${'{"type":"blockquote","children":['.repeat(20_000)}${"]}".repeat(20_000)}`;
  const results = [
    readToml(`a = ${lists}`),
    readYaml(`a:\n  ${lists}`, "a.yml", 1, false),
    mq.parse(`{"version":1,"tree":{"type":"root","children":[${quotes}]}}`, { dialect: "json" }),
  ];
  expect(results.map((result) => errorsOf(result).length)).toEqual([1, 1, 1]);
});

test("a page has at most 16 tables of contents", () => {
  const page = mq.parse(`${"::toc[Kept]\n\n".repeat(17)}## A\n\n## B`, { dialect: "marquetry" });
  expect(errorsOf(page)).toMatchObject([{ id: "limit-toc", line: 33 }]);
  const { output } = mq.render(page, "html");
  expect([output.match(/href="#a"/g).length, output.match(/Kept/g).length]).toEqual([16, 17]);
});

test("a long definition is not repeated without end", () => {
  const source = `[a]: /${"b".repeat(5000)}\n\n${"[a] ".repeat(2000)}`;
  const page = mq.parse(source);
  expect(errorsOf(page)).toMatchObject([{ id: "limit-repetition", line: 3 }]);
  const { output } = mq.render(page, "html");
  expect(output.length).toBeLessThan(source.length * 30);
  expect(output.match(/>a<|\[a\]/g)).toHaveLength(2000);
});

test("nor is a long meaning of an abbreviation, but each is explained once", () => {
  const source = `*[A]: ${"b".repeat(5000)}\n*[C]: ${"d".repeat(5000)}\n\n${"A ".repeat(2000)}C`;
  const { output } = mq.render(mq.parse(source, { dialect: "mkdocs" }), "html");
  expect(output.length).toBeLessThan(source.length * 30);
  expect(output).toContain('d">C</abbr>');
});

test("settings nest at most 256 levels", () => {
  const toml = readToml(`${"a.".repeat(300)}b = 1`, "a.toml", 2);
  const yaml = readYaml(`a: ${"[".repeat(300)}${"]".repeat(300)}`, "a.yml", 2, false);
  for (const { diagnostics } of [toml, yaml])
    expect(diagnostics).toMatchObject([{ id: "limit-data-depth", line: 2 }]);
});

test("a code block with over 100 pieces of text to mark has none marked", () => {
  const htmlOf = (count) =>
    mq.render(mq.parse(`~~~txt ${'"a" '.repeat(count)}\na\n~~~`, { dialect: "starlight" }), "html").output;
  expect(htmlOf(100)).toContain("mq-text-marked");
  expect(htmlOf(101)).not.toContain("mq-text-marked");
});

test("among thousands of abbreviations, the longest whole word is found", () => {
  const terms = ["C", "C++", ...Array.from({ length: 3000 }, (_, index) => `C${index}`)];
  const source = `${terms.map((term) => `*[${term}]: a\n`).join("")}\nC++ C29 C29x éC C++x C`;
  const { output } = mq.render(mq.parse(source, { dialect: "mkdocs" }), "html");
  expect(output.match(/[^>]+(?=<\/abbr>)/g)).toEqual(["C++", "C29", "C", "C"]);
});

test("`import` before a long gap is prose", () => {
  const { tree } = mq.parse(`import a${" ".repeat(30_000)}b`, { dialect: "docusaurus" });
  expect(tree.children).toMatchObject([{ type: "paragraph" }]);
});

test.each([
  ["doubles its argument", "$\\def\\a#1{\\a{#1#1}}\\a b$"],
  ["is long and much used", `$\\gdef\\a{${"b".repeat(5000)}}$ ${"$\\a$ ".repeat(200)}`],
])("a TeX macro that %s is refused, and other formulas are drawn", (_, bomb) => {
  const page = mq.parse(`${bomb}\n\n$\\def\\c#1{#1#1}\\c z$`, { dialect: "marquetry" });
  const html = mq.render(page, "html");
  expect(errorsOf(html)[0]).toMatchObject({ id: "limit-macros", line: 1 });
  expect(html.output).toMatch(/<code class="mq-math-source">.*\\a/);
  expect(html.output).toContain("<mi>z</mi><mi>z</mi>");
  expect(mq.render(page, "terminal").output).toMatch(/\\a.*zz/s);
});

test("TeX macros and colours serve a whole page of formulas", () => {
  const preamble = "$\\gdef\\sq#1{#1\\cdot#1}\\global\\let\\same\\sq$";
  const formula = "$\\definecolor{own}{HTML}{123456}\\color{own}\\same{x}$ ";
  const html = mq.render(mq.parse(`${preamble} ${formula.repeat(2000)}`, { dialect: "marquetry" }), "html");
  expect(html.diagnostics).toEqual([]);
  expect(html.output).toContain("#123456");
});

test("a code block's line ranges all count, however many there are", () => {
  const { tree } = mq.parse(`~~~js {${"4-5,".repeat(300)}1} {3-4} {9}\n${"a\n".repeat(6)}~~~`);
  expect(tree.children).toMatchObject([{ props: { marks: [1, 3, 4, 5] } }]);
});
