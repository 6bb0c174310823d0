import { expect, test } from "bun:test";
import { type Block, createMarquetry, type FrontMatter, type RenderResult } from "@marquetry/core";
import { type HtmlOptions, html } from "../src/index.ts";
import { blocks, box, draw, select, texts, title, values } from "./trees.ts";

function drawGuide(given: FrontMatter, children: Block[] = [], options: HtmlOptions = {}): RenderResult {
  const frontmatter = { title: "Backups", difficulty: "beginner", ...given };
  const guide = { tree: { type: "root" as const, children }, frontmatter, diagnostics: [] };
  return createMarquetry([html()]).render(guide, "html", options);
}

const step = (name: string, props = {}, ...children: Block[]) => box("step", props, title(name), ...children);

test("a guide shows its front matter as text under its title", () => {
  const result = drawGuide({
    summary: "<b>Nightly</b>",
    time: 15,
    tags: "a, b,, a",
    prerequisites: "A disk",
  });
  expect(texts(result, "h1, .mq-guide-summary")).toEqual(["Backups", "<b>Nightly</b>"]);
  expect(texts(result, "dd")).toEqual(["beginner", "15 minutes", "a b", "A disk"]);
});

test("a guide keeps its own title, and takes lists, a time in words and the outline's switch", () => {
  const given = { summary: false, time: "2 hours", tags: ["a", "b"], prerequisites: [{ Bun: "1.2" }] };
  const result = drawGuide(given, blocks("# Mine\nIntro"));
  expect(texts(result, "h1, .mq-guide-summary")).toEqual(["Mine"]);
  expect(texts(result, "h1 + .mq-guide dd")).toEqual(["beginner", "2 hours", "a b", "Bun: 1.2"]);
});

test("steps get anchors after headings, and only a guide lists them", () => {
  const children = [box("toc"), box("steps", {}, step("Run", {}, ...blocks("## Run")), step("Check"))];
  const result = drawGuide({}, children);
  expect(values(result, "nav > ul > li > a", "href")).toEqual(["#run-1", "#check"]);
  expect(values(result, "nav li li a", "href")).toEqual(["#run"]);
  expect(values(result, ".mq-step", "id")).toEqual(["run-1", "check"]);
  expect(texts(draw(children), "nav a")).toEqual(["Run"]);
});

test.each([
  ["https://youtu.be/abc?t=5", "https://www.youtube.com/watch?v=abc&t=75s"],
  ["https://vimeo.com/12", "https://vimeo.com/12#t=75s"],
  ["demo.webm#t=3", "demo.webm#t=75"],
  ["javascript:alert(1)", null],
  ["", null],
])("in safe mode a timestamp for %p links to %p", (video, href) => {
  const result = drawGuide({ video }, [step("Run", { seconds: 75 })], { safe: true });
  expect(values(result, ".mq-step-time", "href")).toEqual([href]);
  expect(texts(result, ".mq-step-time")).toEqual(["1:15"]);
  expect(result.output).not.toMatch(/(?:src|href)="javascript/);
});

test("a guide's tabs take turns at the colours left over", () => {
  const tabs = [box("tabs", {}, box("tab"), box("tab", { color: "blue" }), box("tab"))];
  expect(values(drawGuide({}, tabs), ".mq-tab-panel", "data-color")).toEqual(["emerald", "blue", "amber"]);
  expect(values(draw(tabs), ".mq-tab-panel", "data-color")).toEqual([null, "blue", null]);
});

test("folded code is labelled once, by its title or else its language", () => {
  const code = (props: object): Block => ({ type: "code", lang: "sh", value: "ls", props: { ...props } });
  const result = draw([code({ fold: "open", title: "a.sh" }), code({ fold: "closed" })]);
  expect(texts(result, "summary, .mq-code-title")).toEqual(["a.sh", "sh"]);
  expect(select(result, "details[open] pre")).toHaveLength(1);
});

const YOUTUBE = "https://www.youtube-nocookie.com/embed";
const VIMEO = "https://player.vimeo.com/video";

test.each([
  ["https://m.youtube.com/watch?v=a_b-1&t=1m30s", `${YOUTUBE}/a_b-1?start=90`],
  ["https://youtu.be/abc?si=x&t=7", `${YOUTUBE}/abc?start=7`],
  ["https://www.youtube.com/shorts/abc/", `${YOUTUBE}/abc`],
  ["https://www.youtube.com/embed/abc?start=4", `${YOUTUBE}/abc?start=4`],
  ["https://www.youtube.com/playlist?list=PL1", `${YOUTUBE}/videoseries?list=PL1`],
  ["https://vimeo.com/12/ab34#t=1m", `${VIMEO}/12?dnt=1&h=ab34#t=60s`],
  ["https://vimeo.com/showcase/7/video/12", `${VIMEO}/12?dnt=1`],
])("%s plays as %s", (src, embed) => {
  expect(values(draw([box("video", { src })]), "iframe[sandbox][title][loading=lazy]", "src")).toEqual([
    embed,
  ]);
});

test("a channel is a link and an iframe of another scheme is text, each with a warning", () => {
  const result = draw([box("video", { src: "https://youtube.com/@us" }), box("iframe", { src: "data:,a" })]);
  expect(texts(result, "a, code, iframe, video")).toEqual(["https://youtube.com/@us", "data:,a"]);
  expect(result.diagnostics.map(({ id }) => id)).toEqual(["video-address", "iframe-address"]);
});

test("a guide's tags link to where `tagUrl` says, if it names a place", () => {
  const tagUrl = (tag: string) => (tag === "plain" ? undefined : `/?tag=${tag}`);
  const result = drawGuide({ tags: 'linux, plain, "><b>' }, [], { tagUrl });
  expect(texts(result, ".mq-badge")).toEqual(["linux", "plain", '"><b>']);
  expect(values(result, "a.mq-badge", "href")).toEqual(["/?tag=linux", "/?tag=%22%3E%3Cb%3E"]);
});
