import { describe, expect, test } from "bun:test";
import { createMarquetry, meaningOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { mkdocsSyntaxes } from "../src/index.ts";

const mq = createMarquetry([preset()]);
const parse = (text, dialect) => mq.parse(text, { dialect, inlinePositions: true });
const convert = (text, from, dialect) => mq.render(parse(text, from), "markdown", { dialect });
const draw = (text, dialect = "mkdocs", options = {}) =>
  mq.render(parse(text, dialect), "html", { codeFrames: true, highlight: true, ...options }).output;
const siteWith = (extensions) => ({
  ...mq.registry.dialects.get("mkdocs"),
  syntaxes: mkdocsSyntaxes(extensions),
});

describe("writing", () => {
  test.each([
    '++ctrl+plus++ ++cmd+ctrl+"My key"++',
    ':material-heart:{.lg title="Love" style="color: red"}',
    "[Go :octicons-arrow-right-24:](a.md){.md-button .md-button--primary}",
    "==a b== ^^c^^ H~2~O `#!py len(x)`",
    "*[CPU]: Central processor",
    '```py title="a.py" hl_lines="1-2 4" linenums="5"\na\nb\nc\nd\n```',
    "``` { .sh .no-copy title='a \"b\"' }\nls\n```",
  ])("%j comes back from marquetry as it was", (text) => {
    const ours = convert(`${text}\n`, "mkdocs", "marquetry");
    expect(meaningOf(parse(ours.output, "marquetry").tree)).toEqual(meaningOf(parse(text, "mkdocs").tree));
    expect(convert(ours.output, "marquetry", "mkdocs")).toEqual({ output: `${text}\n`, diagnostics: [] });
  });

  test("prose that MkDocs would take for notation stays prose", () => {
    const text = "++a++ :material-cat: ==b== x^2^ {--c--} \\(d\\)\n\n\\[e\\]\n\n*[F]: g\n";
    const { output, diagnostics } = convert(text, "github", "mkdocs");
    expect(meaningOf(parse(output, "mkdocs").tree)).toEqual(meaningOf(parse(text, "github").tree));
    expect(diagnostics).toEqual([]);
  });

  test("a list item's attributes go under its text", () => {
    expect(convert("- {.big}\n  Item\n\n  More\n", "marquetry", "mkdocs").output).toMatch(
      /^- +Item\n +\{\.big\}\n\n +More\n$/,
    );
  });

  test("a word that would break the fence is left out, with a warning", () => {
    const { output, diagnostics } = convert("```js twoslash\na\n```\n", "marquetry", "mkdocs");
    expect(output).toBe("```js\na\n```\n");
    expect(diagnostics).toMatchObject([{ id: "conversion-loss" }]);
  });
});

describe("what a site switches on", () => {
  const text = "In #12 by @ann, [see #13](a.md), ann@home, a#1 (tm) --> 1/2";

  test("short references lead to its repository", () => {
    const magiclink = { repo_url_shorthand: true, user: "us", repo: "tool" };
    expect(draw(text, siteWith({ "pymdownx.magiclink": magiclink }))).toBe(
      '<p>In <a href="https://github.com/us/tool/issues/12">#12</a> by <a href="https://github.com/ann">@ann</a>, ' +
        '<a href="a.md">see #13</a>, ann@home, a#1 (tm) --&gt; 1/2</p>\n',
    );
    expect(draw(text, siteWith({ "pymdownx.magiclink": {} }))).not.toContain("github.com");
  });

  test("line numbers everywhere, and CodeHilite's first line", () => {
    const site = siteWith({ codehilite: {}, "pymdownx.highlight": { linenums: true } });
    const { tree } = parse('    :::py\n    a\n\n```sh linenums="0"\nb\n```', site);
    expect(meaningOf(tree).children).toEqual([
      { type: "code", lang: "py", value: "a", props: { lineNumbers: true } },
      { type: "code", lang: "sh", value: "b", props: {} },
    ]);
  });

  test("smart symbols, less those that it switches off", () => {
    expect(draw(text, siteWith({ "pymdownx.smartsymbols": { arrows: false } }))).toContain("™ --&gt; 1/2");
  });
});

describe("drawing", () => {
  const targets = (html) => [...html.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id);
  const notes = (html) => [...html.matchAll(/<li id="([^"]+)"/g)].map(([, id]) => id);
  const words = (html) => html.replace(/<a .*?<\/a>/g, "•").replace(/<[^>]+>/g, "");

  test.each([false, true])("markers in comments lead to their notes (safe: %p)", (safe) => {
    const code = "a --all #fff f(1) # (1)!\nb = 7 % (2)\nc /* (2)! */\nd # why (3)!\ne # (9)!";
    const html = draw(`\`\`\`py\n${code}\n\`\`\`\n\n1. A\n2. B\n3. C`, "mkdocs", { safe });
    expect(words(html)).toContain("a --all #fff f(1) •\nb = 7 % (2)\nc •\nd # why•\ne # (9)!");
    expect(targets(html)).toEqual(notes(html));
  });

  test("prose has markers only with the class, and code only with a list", () => {
    const html = draw("A (1) `(1)`\n{ .annotate }\n\n1. Note\n\nB (1)\n\n1. Item\n\n```py\nc # (1)!\n```");
    expect(words(html)).toMatch(/A • \(1\).*B \(1\).*c # \(1\)!/s);
    expect(targets(html)).toEqual(notes(html));
  });

  test("an abbreviation explains whole words outside code", () => {
    expect(draw('C.P CxP C.Ps `C.P`\n\n*[C.P]: A "<b>"').trim()).toBe(
      '<p><abbr title="A &quot;&lt;b&gt;&quot;">C.P</abbr> CxP C.Ps <code>C.P</code></p>',
    );
  });

  test("a heading may have another label in the contents", () => {
    const html = draw('::toc\n\n## A long name {data-toc-label="Short"}', "marquetry");
    expect(html).toMatch(/<a href="#a-long-name">Short<\/a>/);
  });

  test("a code span with a language is coloured", () => {
    expect(draw("`#!py len(x)`")).toContain('<span class="token builtin">len</span>');
  });

  test("an icon that Lucide lacks is a similar one, or a stand-in", () => {
    const shapes = (name) => /<svg.*<\/svg>/.exec(draw(`:${name}:`))?.[0];
    expect(shapes("material-account-question-outline")).toBe(shapes("lucide-user"));
    expect(shapes("simple-nosuchbrand")).toBeString();
  });
});
