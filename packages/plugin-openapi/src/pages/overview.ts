// The pages that are no operation's: the whole API's, a tag's and a schema's.

import type { Block, ListItem } from "@marquetry/core";
import { code, link, paragraph, text } from "@marquetry/source-kit";
import type { Listed } from "../plan/planned-page.ts";
import { shapeOf } from "../schema/shape.ts";
import { serversOf } from "../spec/access.ts";
import type { Drawing } from "./drawing.ts";
import { nestingAt } from "./exchange.ts";
import { drawSchema } from "./fields.ts";
import { methodBadge, operationLayout, valuesLine } from "./nodes.ts";
import { drawFurtherReading } from "./operation.ts";
import { drawExamples, samplePanel } from "./samples.ts";
import { drawSecurity } from "./security.ts";

export function drawOverview(drawing: Drawing, listed: Listed[]): Block[] {
  const { spec, words } = drawing;
  const version = spec.text(spec.info.version);
  const servers = serversOf(spec).map(({ url, description }) =>
    paragraph([code(url || "/"), ...(description ? [text(` ${description}`)] : [])]),
  );
  return [
    ...valuesLine(words("version"), version ? [version] : []),
    ...drawing.describe(spec.info.summary),
    ...drawing.describe(spec.info.description, 2),
    ...drawFurtherReading(drawing, spec.root.externalDocs),
    ...drawing.section("servers", words("api_servers"), () => drawing.fit(servers)),
    ...drawSecurity(drawing),
    ...drawing.section("reference", words("contents"), () => drawListed(drawing, listed)),
  ];
}

export function drawTag(drawing: Drawing, name: string, listed: Listed[]): Block[] {
  const tag = drawing.spec.tables(drawing.spec.root.tags).find((one) => drawing.spec.text(one.name) === name);
  return [
    ...drawing.describe(tag?.description, 2),
    ...drawFurtherReading(drawing, tag?.externalDocs),
    ...drawListed(drawing, listed),
  ];
}

function drawListed(drawing: Drawing, listed: Listed[]): Block[] {
  const rows = listed.flatMap(({ title, href, method, path }) => {
    const address = method && path ? [text(" "), methodBadge(method), text(" "), code(path)] : [];
    return drawing.fit([paragraph([link(title, href), ...address])]);
  });
  const children = rows.map(
    (row): ListItem => ({ type: "listItem", checked: null, spread: false, children: [row] }),
  );
  const props = { classes: ["mq-api-list"] };
  return rows.length > 0
    ? [{ type: "list", ordered: false, start: null, spread: false, children, props }]
    : [];
}

export function drawNamedSchema(drawing: Drawing, name: string, own: Block[]): Block {
  const schema = drawing.spec.schemas[name];
  const example = drawExamples(drawing, { mediaType: "application/json", schema, examples: [] }, "response");
  const id = drawing.anchor("", "schema");
  const fields = drawSchema(shapeOf(drawing.spec, schema), nestingAt(drawing, "both", id, name));
  const anchored: Block = { type: "component", name: "container", props: { id }, children: fields };
  return operationLayout(own, samplePanel(drawing.words("callout_example"), example), [anchored]);
}
