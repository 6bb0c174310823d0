import type { Block } from "@marquetry/core";
import { link, paragraph, words } from "@marquetry/source-kit";
import type { ApiRequest } from "../requests/request.ts";
import { bodyOf, responsesOf } from "../spec/messages.ts";
import { type Operation, operationsIn } from "../spec/operations.ts";
import type { Drawing } from "./drawing.ts";
import { drawExchange } from "./exchange.ts";
import { badge, endpoint, fold, operationLayout } from "./nodes.ts";
import { drawExamples, drawRequests, samplePanel } from "./samples.ts";
import { drawSecurity } from "./security.ts";

/** A webhook has no `request`, since the API sends it. `own` is the text of the page, which follows the description. */
export function drawOperation(
  drawing: Drawing,
  operation: Operation,
  request: ApiRequest | undefined,
  own: Block[],
): Block {
  const { spec, words: say } = drawing;
  const { method, path, data, shared, isWebhook } = operation;
  const notes = [
    ...(isWebhook ? [badge(say("api_webhook"))] : []),
    ...(data.deprecated === true ? [badge(say("field_deprecated"), "warn")] : []),
  ];
  const intro = [
    endpoint(method, path, request?.servers[0], notes),
    ...drawing.describe(data.description ?? shared.description, drawing.setting.depth),
    ...drawFurtherReading(drawing, data.externalDocs),
    ...own,
  ];
  const responses = responsesOf(spec, operation);
  const [status, main] = responses.find(([key]) => key.startsWith("2")) ?? responses[0] ?? [];
  const payload = isWebhook ? bodyOf(spec, operation)?.contents[0] : undefined;
  const samples = [
    ...drawRequests(drawing, operation, request),
    ...samplePanel(say("api_body"), drawExamples(drawing, payload, "response")),
    ...samplePanel(
      `${say("api_response")} · ${status}`,
      drawExamples(drawing, main?.contents[0], "response"),
    ),
  ];
  const fields = [
    ...(isWebhook && !data.security ? [] : drawSecurity(drawing, operation)),
    ...drawExchange(drawing, operation, "", status),
    ...drawing.section("callbacks", say("api_callbacks"), (id) => drawCallbacks(drawing, operation, id)),
  ];
  return operationLayout(intro, samples, fields);
}

export function drawFurtherReading({ spec }: Drawing, externalDocs: unknown): Block[] {
  const { url, description } = spec.table(externalDocs);
  const address = spec.text(url);
  return address && /^https?:/i.test(address)
    ? [paragraph([link(spec.text(description) ?? address, address)])]
    : [];
}

function drawCallbacks(drawing: Drawing, { data }: Operation, parent: string): Block[] {
  return drawing.spec.entries(data.callbacks).flatMap(([name, expressions]) =>
    operationsIn(drawing.spec, expressions, true).flatMap((callback) => {
      if (drawing.left < 0) return [];
      const id = drawing.anchor(parent, name);
      const content = [
        ...drawing.fit([endpoint(callback.method, callback.path)]),
        ...drawing.describe(callback.data.description),
        ...drawExchange(drawing, callback, id),
      ];
      return fold(words(callback.summary ? `${name}: ${callback.summary}` : name), content, { id });
    }),
  );
}
