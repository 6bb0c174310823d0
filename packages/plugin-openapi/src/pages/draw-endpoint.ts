import type { Block } from "@marquetry/core";
import type { ApiEndpoint, ParsedPage } from "@marquetry/site-model";
import { component, editionsOf } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { exampleCall } from "../requests/example-call.ts";
import { requestFrom } from "../requests/from-fields.ts";
import { codeSamplesOf } from "../requests/languages.ts";
import { offerTryIt } from "../try-it/offer.ts";
import { codeBlock, endpoint, operationLayout, tabs } from "./nodes.ts";
import { STYLES } from "./page-drawer.ts";
import { samplePanel } from "./samples.ts";

/** Lays out a page that describes an operation in its own words as one that comes from a spec. */
export function drawEndpoint(page: ParsedPage, described: ApiEndpoint): void {
  const { tree, site } = page;
  const editions = editionsOf(site);
  const say = wordsFor(editions.settingsOf(editions.of(page)));
  const title = tree.children.findIndex((block) => block.type === "heading" && block.depth === 1);
  const blocks = tree.children.splice(title + 1);
  const examples = (kind: string | undefined): Block[] => blocks.filter(({ data }) => data?.example === kind);
  const text = examples(undefined);
  const request = requestFrom(described, text);

  const made = codeSamplesOf(exampleCall(request)).map(({ label, lang, source }): [string, Block[]] => [
    label,
    [codeBlock(source, lang)],
  ]);
  const requests = examples("request").length > 0 ? examples("request") : tabs(made);
  const samples = [
    ...samplePanel(say("api_request"), requests),
    ...samplePanel(say("api_response"), examples("response")),
  ];
  const firstField = text.findIndex(({ type }) => type !== "paragraph");
  const fields = text.splice(firstField < 0 ? text.length : firstField);
  const intro = [endpoint(described.method, described.path, described.servers[0]), ...text];
  const node = component("openapi", {}, [operationLayout(intro, samples, fields)]);
  tree.children.push(node);
  page.addAsset({ file: STYLES });
  offerTryIt(page, node, request);
}
