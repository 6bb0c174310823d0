import { expect, test } from "bun:test";
import { createMarquetry } from "@marquetry/core";
import { preset } from "../../preset/src/index.ts";
import { MarqueDirectives } from "../src/index.ts";

const block = (render, more) => ({ type: "block", render, ...more });
const fails = () => {
  throw new Error("boom");
};

async function draw(definitions, source, dialect = "marque") {
  const directives = new MarqueDirectives();
  await directives.register("d.js", ({ defineDirective }) => {
    for (const [name, definition] of Object.entries(definitions)) defineDirective(name, definition);
  });
  const base = [preset()];
  const marquetry = createMarquetry([...base, directives.plugin(base)]);
  const page = marquetry.parse(source, { dialect, file: "a.mq" });
  const { output, diagnostics } = marquetry.render(page, "html", { resolveUrl: (url) => `/to/${url}` });
  return { html: output.replaceAll("\n", ""), problems: [...page.diagnostics, ...diagnostics], directives };
}

test.each([
  '@aside .warm "Hi"\nText\n@end aside',
  ":::aside[Hi]{.warm}\nText\n:::",
  '<Aside name="Hi" class="warm">\nText\n</Aside>',
  '<Aside title="Hi" class="warm">Text</Aside>',
  '[= aside name="Hi" class="warm" =]\nText\n[= /aside =]',
])("a new directive reads as %j", async (source) => {
  const Aside = block(({ tag, mods, name, children }) => `${tag}|${mods}|${name}|${children}`);
  expect(await draw({ Aside }, source, "auto")).toMatchObject({
    html: "aside|warm|Hi|<p>Text</p>",
    problems: [],
  });
});

test("an inline directive is a block on its own line, and has no place in the middle of one", async () => {
  const render = ({ mods, node, ctx }) => `<i>${mods} ${ctx.index} ${node.loc?.start_line}</i>`;
  const definitions = { star: { type: "inline", render }, divider: { type: "inline", render } };
  const { html, problems } = await draw(definitions, "a @star b\n@star .big\n@divider");
  expect(html).toBe("<p>a <i> -1 undefined</i> b</p><i>big 1 2</i><i> 2 3</i>");
  expect(problems).toEqual([]);
});

test("the body is shown in Marque's shape, counted from after the front matter", async () => {
  let seen: unknown;
  const box = block(({ nodes, opts }) => {
    seen = JSON.parse(JSON.stringify({ nodes, first: opts._mqSourceLines[0] }));
    return "";
  });
  await draw(
    { box },
    '---\ntitle: T\n---\n@box\n  -a\n\n    b\n  ---\n  @tab .x "One"\n  c\n  @end tab\n@end box',
  );
  expect(seen).toMatchObject({
    first: "@box",
    nodes: [
      { type: "markdown", content: "-a\n\n  b", loc: { start_line: 2, end_line: 4 } },
      { type: "hr" },
      {
        type: "directive",
        tag: "tab",
        mods: ["x"],
        name: "One",
        inline: false,
        children: [{ content: "c" }],
      },
    ],
  });
});

test("siblings share a step counter, which a body starts again or seeds", async () => {
  const step = block(({ opts, children }) => `(${opts._stepCounter++}${children})`);
  const from = block(({ nodes, opts, ctx }) => ctx.renderNodes(nodes, { ...opts, _mqStepScopeStart: 7 }));
  const one = "@step\n@end step\n";
  const { html, problems } = await draw(
    { step, from },
    `${one}@step\n${one}@end step\n@from\n${one}${one}@end from\n${one}`,
  );
  expect([html, problems]).toEqual(["(1)(2(1))(7)(8)(3)", []]);
});

test("changed and made-up nodes are drawn, with their links resolved", async () => {
  const box = block(({ nodes, ctx, opts }) => {
    const card = { type: "directive", tag: "card", children: [{ ...nodes[0], content: "[b](b.mq)" }] };
    return opts.resolveHref("a.mq") + ctx.renderNodes([card]) + ctx.renderMarkdown("[c](c.mq)");
  });
  const { html } = await draw({ box }, "@box\nText\n@end box");
  expect(html).toMatch(/^\/to\/a.mq<div class="mq-card.*href="\/to\/b.mq".*<\/div><p><a href="\/to\/c.mq">/);
});

test("an override takes Marque's tag, and leaves other spellings to the built-in", async () => {
  const callout = block(({ mods }) => `[${mods}]`);
  const { html, problems } = await draw(
    { callout },
    "@callout .warn\na\n@end callout\n\n:::tip\nb\n:::\n\n@note\nc\n@end note",
    "auto",
  );
  expect(html).toStartWith("[warn]");
  expect(html.match(/class="mq-callout /g)).toHaveLength(2);
  expect(problems).toEqual([]);
});

test.each([
  ["callout", "@callout .warn\nText\n@end callout"],
  ["dropdown", '@dropdown .open "Why?"\nText\n@end dropdown'],
  ["filetree", "@filetree\nsrc/\n-a.ts\n@end filetree"],
  ["badge", 'a @badge .ok "New" b'],
])("an override of %s that throws warns, and draws the built-in", async (tag, source) => {
  const type = tag === "badge" ? "inline" : "block";
  const { html, problems } = await draw({ [tag]: { type, render: fails } }, `\n${source}`);
  expect(html).toBe((await draw({}, source)).html);
  expect(problems).toMatchObject([
    { severity: "warning", line: 2, message: expect.stringMatching(/d\.js.*boom/) },
  ]);
});

test("a new directive that throws keeps its content", async () => {
  const { html, problems } = await draw({ box: block(fails) }, '@box "Name"\nText\n@end box');
  expect(html).toMatch(/Name.*Text/);
  expect(problems).toMatchObject([{ id: "plugin-failed", file: "a.mq", line: 1 }]);
});

test("validate reports at the node, at its own level", async () => {
  const validate = (node, { diagnostics, _parentTag }, { createDiagnostic, DiagnosticLevel }) => {
    const suggestions = [{ message: "try", replacement: "@box x" }];
    const message = `${node.tag} in ${_parentTag}`;
    diagnostics.push(createDiagnostic({ level: DiagnosticLevel.ERROR, code: "X1", message, suggestions }));
  };
  const { problems } = await draw({ box: block(() => "", { validate }) }, "@card\n@box\n@end box\n@end card");
  expect(problems).toMatchObject([
    { id: "X1", severity: "error", line: 2, message: "box in card", hint: "try: @box x" },
  ]);
});

test("styles and scripts are gathered, used or not", async () => {
  const box = block(() => "", { style: ({ name }) => `.${name} {}`, script: "go()" });
  const { directives } = await draw({ box }, "");
  expect([directives.css, directives.js]).toEqual([".box {}", "go()"]);
});
