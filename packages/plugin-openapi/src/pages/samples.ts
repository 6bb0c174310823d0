import type { Block } from "@marquetry/core";
import { stringOf, words } from "@marquetry/source-kit";
import { exampleCall } from "../requests/example-call.ts";
import { type CodeSample, codeSamplesOf } from "../requests/languages.ts";
import { type ApiRequest, exampleOf } from "../requests/request.ts";
import { bounded, shortened } from "../schema/bounded.ts";
import type { Content } from "../spec/messages.ts";
import type { Operation } from "../spec/operations.ts";
import type { Drawing } from "./drawing.ts";
import { box, codeBlock, line, tabs } from "./nodes.ts";

const LONGEST_CODE = 40_000;
const SHELL = /^(?:curl|shell|sh|cli)$/i;
const USUAL_LABELS: Record<string, string> = {
  curl: "curl",
  js: "JavaScript",
  javascript: "JavaScript",
  python: "Python",
};

/** A box of code under a caption. Nothing if there is no code. */
export function samplePanel(caption: string, content: Block[]): Block[] {
  return content.length > 0
    ? [box("mq-api-sample", [line("mq-api-caption", words(caption)), ...content])]
    : [];
}

/** The author's samples, and ours in each language that those leave out. */
export function drawRequests(
  drawing: Drawing,
  { data }: Operation,
  request: ApiRequest | undefined,
): Block[] {
  const { spec } = drawing;
  const written = spec
    .tables(data["x-codeSamples"] ?? data["x-code-samples"])
    .flatMap((sample): CodeSample[] => {
      const lang = stringOf(sample.lang) ?? "text";
      const label = stringOf(sample.label) ?? USUAL_LABELS[lang.toLowerCase()] ?? lang;
      const source = spec.text(sample.source);
      return source
        ? [{ label, lang: SHELL.test(lang) ? "bash" : lang.toLowerCase().replace(/\s.*/, ""), source }]
        : [];
    });
  const made = request ? codeSamplesOf(exampleCall(request)) : [];
  const isWritten = ({ label }: CodeSample): boolean =>
    written.some((one) => one.label.toLowerCase() === label.toLowerCase());
  const panels = [...written, ...made.filter((one) => !isWritten(one))].map(
    ({ label, lang, source }): [string, Block[]] => [label, fitCode(drawing, source, lang)],
  );
  return samplePanel(drawing.words("api_request"), tabs(panels));
}

/** Each example that the author gave, or else one made from the schema. */
export function drawExamples(
  drawing: Drawing,
  content: Content | undefined,
  direction: "request" | "response",
): Block[] {
  if (!content || drawing.left < 0) return [];
  const { mediaType, examples } = content;
  const isData = /json|form|\*\/\*/.test(mediaType);
  const shown =
    examples.length > 0 ? examples : [{ value: exampleOf(drawing.spec, content, direction), label: "" }];
  const panels = shown.flatMap(({ label = "", value }): [string, Block[]][] => {
    const isText = typeof value === "string";
    const isMadeUp = examples.length === 0 && !isData && (!isText || /^(?:string|<file>)$/.test(value));
    if (value === undefined || isMadeUp || drawing.left < 0) return [];
    const lang = isText ? (/json|xml|html|yaml/.exec(mediaType)?.[0] ?? null) : "json";
    return [[label, fitCode(drawing, isText ? value : JSON.stringify(bounded(value), null, 2), lang)]];
  });
  return tabs(panels);
}

function fitCode(drawing: Drawing, source: string, lang: string | null): Block[] {
  const note = source.length > LONGEST_CODE ? drawing.leftOut() : [];
  return drawing.part(() => drawing.fit([codeBlock(shortened(source, LONGEST_CODE), lang), ...note]));
}
