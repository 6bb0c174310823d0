import { describe, expect, test } from "bun:test";
import { createMarquetry, meaningOf, textOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { guideOf, isRefusal } from "../src/index.ts";

const { parse } = createMarquetry([preset()]);
const FRONT = "---\ntitle: T\nsummary: S\ntags: a\ndifficulty: beginner\n---\n";
const STEP = "[step: A]\n";
const TAB = "[tab: B]\nb\n[/tab]\n";
/** The body starts on line 8. */
const guide = (body: string): string => `${FRONT}${STEP}${body}\n[step: Last]\nKept`;
const edited = (from: string, to: string): string => guide("").replace(from, to);
const faultsOf = (text: string) => parse(text, { dialect: "projectpublic" }).diagnostics;

describe("a fault that the service refuses gives one warning, in its words", () => {
  test.each([
    ["Missing frontmatter block", 1, `${STEP}Kept`],
    ["Frontmatter is missing required field: title", 1, edited("title: T\n", "")],
    ["Frontmatter is missing required field: summary", 3, edited(" S", "")],
    ["Frontmatter must include at least one tag", 4, edited("tags: a", "tags:\n  - a\n  - b")],
    [
      "Frontmatter difficulty must be one of: beginner, intermediate, advanced",
      5,
      edited("beginner", "easy"),
    ],
    ["Frontmatter title must be at most 120 characters", 2, edited("T", "T".repeat(121))],
    ["Document must contain at least one [step: Title] block", 7, `${FRONT}Kept`],
    ["Unclosed [code] block", 8, guide("[code]\na")],
    ["Unclosed [terminal] block", 13, guide(`[tabs:]\n${TAB}[tab: C]\n[terminal]\n[/tab]\n[/tabs]`)],
    ["Unclosed [callout] block", 8, guide("[callout:tip]\na\n[callout:tip]\nb\n[/callout]")],
    ["Unclosed [checkpoint:] block", 8, guide("[checkpoint:]\n- a")],
    ["Unclosed [tabs:] block", 8, guide(`[tabs:]\n${TAB}${TAB}`)],
    ["Unclosed [tab] block", 9, guide(`[tabs:]\n[tab: A]\na\n${TAB}[/tabs]`)],
    ['Invalid callout type "note"', 8, guide("[callout:note]a[/callout]")],
    ['Invalid callout type "odd"', 8, guide("[callout:odd]a[/callout]")],
    ["Image tag is missing a src value", 9, guide("Text\n[image:]")],
    ["Video tag is missing a URL", 8, guide("[video: ]")],
    ["URL tag is missing an href value", 8, guide("[url:]")],
    ["[tabs:] block must contain at least two [tab:] sections", 8, guide(`[tabs:]\n${TAB}[/tabs]`)],
    ["Step tag is missing a title", 8, guide("[step: ]")],
    ["Tab tag is missing a label", 9, guide(`[tabs:]\n[tab:]\n[/tab]\n${TAB}[/tabs]`)],
  ])("%s", (message, line, text) => {
    const { tree, diagnostics } = parse(text, { dialect: "projectpublic" });
    expect(diagnostics).toMatchObject([{ message, line, severity: "warning" }]);
    expect(diagnostics.every(isRefusal)).toBe(true);
    expect(textOf(tree)).toEndWith("Kept");
  });

  test("every missing field is named", () => {
    expect(faultsOf(`---\ntime: 5\n---\n${STEP}`)).toHaveLength(4);
  });
});

test.each([
  ["guide-time", 5, edited("tags: a", "tags: a\ntime: soon")],
  ["guide-frontmatter-line", 4, edited("summary: S", "summary: S\n  and more")],
  ["guide-video-host", 8, guide("[video: https://example.com/a.mp4]")],
  ["guide-timestamp", 8, guide("[step: B | 0:10]\n[step: C | 0:20]")],
  ["guide-fold-twice", 8, guide("[step: B | collapsed | collapsible]")],
  ["guide-modifier-order", 8, guide('[terminal | "T" collapsed]\n[/terminal]')],
  ["guide-modifier-unknown", 8, guide("[step: B | soon]")],
  ["guide-step-in-code", 9, guide("[code]\n[step: B]\n[/code]")],
  ["guide-checkpoint-text", 8, guide("[checkpoint: Done?]\n- a\n[/checkpoint]")],
  ["guide-tab-content", 10, guide(`[tabs:]\n[tab: A]\n[image: a.png | A]\n[/tab]\n${TAB}[/tabs]`)],
  ["guide-markdown", 8, guide("## Heading")],
  ["prop-invalid", 9, guide(`[tabs:]\n[tab: A | color:teal]\n[/tab]\n${TAB}[/tabs]`)],
])("%s warns once, and is no refusal", (id, line, text) => {
  expect(faultsOf(text)).toMatchObject([{ id, line }]);
  expect(faultsOf(text).some(isRefusal)).toBe(false);
});

test.each([
  "[code]",
  "[note]\n[terminal]\n[tab]\n[/code]",
  "[code](https://example.com) and `[/code]`",
  "[code]\n\n[code]: https://example.com",
  "[code: see below]\n[image: a cat]\n[video: soon]\n[step: one](a.md)\n[step]",
  "[code]\n\n```\n[code]\na\n[/code]\n```",
])("in auto, %j means what it does on GitHub", (text) => {
  expect(parse(text).tree).toEqual(parse(text, { dialect: "github" }).tree);
  expect(parse(text).diagnostics).toEqual([]);
});

test("the same content is the same tree as in directives", () => {
  const tags =
    '[step: A | 0:45]\n[callout:tip | collapsed "*B*"]\nC\n[/callout]\n[code:js | a.js]\nd\n[/code]';
  const directives =
    ':::::steps\n::::step[A]{seconds=45}\n:::tip[*B*]{fold=closed}\nC\n:::\n```js title="a.js"\nd\n```\n::::\n:::::';
  expect(meaningOf(parse(tags).tree)).toEqual(meaningOf(parse(directives).tree));
});

test("a guide is known by its shape, but not by an example of one", () => {
  const windows = parse(`\uFEFF${guide("[code]\na\n[/code]").replaceAll("\n", "\r\n")}`);
  expect(windows).toMatchObject({ dialect: "projectpublic", diagnostics: [] });
  expect(parse(`${FRONT}\`\`\`\n${STEP}\`\`\``).dialect).toBe("auto");
  expect(parse(STEP).dialect).toBe("auto");
});

test("front matter is split at the first colon", () => {
  expect(parse(edited("title: T", "title:A: b")).frontmatter.title).toBe("A: b");
});

test("guideOf reads both versions' front matter", () => {
  expect(guideOf({ tags: "Raspberry Pi, DNS, dns,", difficulty: "Advanced" })).toEqual({
    tags: ["raspberry-pi", "dns"],
    difficulty: "advanced",
  });
  const times = [15, "45 minutes", "2 hours", "1.5h", "1 hour 30 min", "0", "soon"];
  expect(times.map((time) => guideOf({ time }).minutes)).toEqual([15, 45, 120, 90, 90, undefined, undefined]);
});

test.each([
  ["C++, C#, C, c++", ["c-plus-plus", "c-sharp", "c"]],
  ["F#, F♯, .NET, net, A*, Disney+", ["f-sharp", "dot-net", "net", "a-star", "disney-plus"]],
  ["C++17, C/C++", ["c-plus-plus-17", "c-c-plus-plus"]],
  ["#linux, Node.js, Ctrl+C, Vue + Vite, *new*", ["linux", "node-js", "ctrl-c", "vue-vite", "new"]],
])("a sign is spelled out only where it is part of a name: %s", (tags, slugs) => {
  expect(guideOf({ tags }).tags).toEqual(slugs);
  expect(guideOf({ tags: slugs }).tags).toEqual(slugs);
});
