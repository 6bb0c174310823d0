import { type Block, type Inline, textOf } from "@marquetry/core";
import { code, groupedBy, paragraph, text, words } from "@marquetry/source-kit";
import { type Direction, shapeOf } from "../schema/shape.ts";
import { bodyOf, type Message, type Parameter, parametersOf, responsesOf } from "../spec/messages.ts";
import type { Operation } from "../spec/operations.ts";
import type { Drawing } from "./drawing.ts";
import { drawField, drawSchema, type Nesting } from "./fields.ts";
import { badge, fold, line, tabs } from "./nodes.ts";
import { drawExamples, samplePanel } from "./samples.ts";

const PLACES = [
  ["path", "api_path_parameters"],
  ["query", "api_query_parameters"],
  ["header", "api_headers"],
  ["cookie", "api_cookies"],
] as const;
const STATUS_VARIANTS: Record<string, string> = { 2: "ok", 3: "info", 4: "warn", 5: "danger" };

/** Parameters, body and responses. The response `main` is open, and its example stands elsewhere. */
export function drawExchange(drawing: Drawing, operation: Operation, parent: string, main?: string): Block[] {
  const { spec, words: say } = drawing;
  const parameters = parametersOf(spec, operation);
  const body = bodyOf(spec, operation);
  const direction = operation.isWebhook ? "response" : "request";
  const section = (name: string, title: string, draw: (id: string) => Block[]): Block[] =>
    drawing.section(name, title, draw, parent);
  const drawBody = (id: string): Block[] => {
    if (!body) return [];
    const [first] = body.contents;
    const examples =
      !operation.isWebhook && first?.examples[1] ? drawExamples(drawing, first, "request") : [];
    const more = examples.length > 0 ? [fold(words(say("callout_example")), examples)] : [];
    const fields = drawContents(body, nestingAt(drawing, direction, id, say("api_body")));
    return [...drawing.describe(body.description), ...fields, ...more];
  };
  return [
    ...PLACES.flatMap(([place, title]) =>
      section(place, say(title), (id) =>
        drawParameters(
          drawing,
          parameters.filter((one) => one.in === place),
          id,
        ),
      ),
    ),
    ...section("body", say("api_body"), drawBody),
    ...section("responses", say("api_responses"), () =>
      responsesOf(spec, operation).flatMap(([status, response]) =>
        drawResponse(
          drawing,
          status,
          response,
          drawing.anchor(parent, `response ${status}`),
          status === main,
        ),
      ),
    ),
  ];
}

export function nestingAt(drawing: Drawing, direction: Direction, id: string, label: string): Nesting {
  return { drawing, direction, id, label, above: [] };
}

function drawParameters(drawing: Drawing, parameters: Parameter[], id: string): Block[] {
  const nesting = nestingAt(drawing, "both", id, "");
  return parameters.flatMap(({ name, schema, required }) => drawField(name, schema, required, nesting));
}

/** Media types that have one schema share a panel. */
function drawContents({ contents, required }: Message, nesting: Nesting): Block[] {
  const { drawing } = nesting;
  const keyOf = ({ schema }: Message["contents"][number]): unknown => drawing.spec.resolve(schema);
  const panels = [...groupedBy(contents, keyOf).values()].map((group): [string, Block[]] => {
    const types = group.flatMap(({ mediaType }) => [code(mediaType), text(" ")]);
    const head = line(
      "mq-api-media",
      required ? [...types, badge(drawing.words("field_required"), "danger")] : types,
    );
    const schema = group[0]?.schema;
    const fields = schema === undefined ? [] : drawSchema(shapeOf(drawing.spec, schema), nesting);
    return [group[0]?.mediaType ?? "", [head, ...fields]];
  });
  return tabs(panels);
}

function drawResponse(
  drawing: Drawing,
  status: string,
  response: Message,
  id: string,
  isMain: boolean,
): Block[] {
  if (drawing.left < 0) return [];
  drawing.left -= 800;
  const described = drawing.describe(response.description);
  const [first] = described;
  const isLabel = first?.type === "paragraph" && textOf(first).length < 140 && first.children.every(isPlain);
  const title = [
    badge(status, STATUS_VARIANTS[status.charAt(0)]),
    ...(isLabel ? [text(" "), ...first.children] : []),
  ];
  const fields = drawing.part(() => drawContents(response, nestingAt(drawing, "response", id, status)));
  const headers = drawParameters(drawing, response.headers, `${id}-header`);
  const example = isMain ? [] : drawExamples(drawing, response.contents[0], "response");
  const content = [
    ...described.slice(isLabel ? 1 : 0),
    ...fields,
    ...(headers.length > 0
      ? [fold(words(`${drawing.words("api_headers")} (${headers.length})`), headers)]
      : []),
    ...samplePanel(drawing.words("callout_example"), example),
  ];
  const props = { id, classes: ["mq-api-response"] };
  return [
    content.length > 0 ? fold(title, content, { ...props, open: isMain }) : { ...paragraph(title), props },
  ];
}

const isPlain = ({ type }: Inline): boolean => type !== "link" && type !== "html";
