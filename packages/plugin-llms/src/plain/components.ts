import { type Block, bodyOf, type Component, titleOf } from "@marquetry/core";
import { around, asText, codeSpan, destination, type Relink, writeInlines } from "./inlines.ts";
import { hanging, quoted } from "./lines.ts";

type WriteBlocks = (blocks: Block[]) => string;

/** GitHub has five kinds of alert. Each of ours that is not a note becomes the nearest. */
const ALERTS = new Map([
  ["tip", "TIP"],
  ["success", "TIP"],
  ["important", "IMPORTANT"],
  ["warning", "WARNING"],
  ["caution", "CAUTION"],
  ["danger", "CAUTION"],
  ["failure", "CAUTION"],
  ["bug", "CAUTION"],
]);
/** The page shows these as navigation or decoration. */
const WITHOUT_TEXT = new Set(["toc", "divider", "abbreviation"]);
const FACTS_OF_A_FIELD = ["required", "deprecated"];

/** A component as its title, in bold or as a link, above its body. A few have a closer form in Markdown. */
export function writeComponent(node: Component, relink: Relink, write: WriteBlocks): string {
  const { name, props } = node;
  if (WITHOUT_TEXT.has(name)) return "";
  const body = bodyOf(node);
  const title = writeInlines(titleOf(node)?.children ?? [], relink).trim();
  if (name === "callout") {
    const text = joined(around("**", title), write(body));
    return quoted(`[!${ALERTS.get(String(props.kind)) ?? "NOTE"}]\n${text}`);
  }
  if (name === "steps" || name === "notes") return numbered(title, body, write);
  if (name === "field") return joined(fieldLine(node, title), write(body));

  const address =
    name === "include" ? undefined : [props.href, props.src].find((one) => typeof one === "string");
  const label = title || (address ? asText(address) : "");
  const head = address ? `[${label}](${destination(relink(address))})` : around("**", title);
  const description = typeof props.description === "string" ? asText(props.description) : "";
  return joined(head, description, write(body));
}

function numbered(title: string, body: Block[], write: WriteBlocks): string {
  let number = 0;
  const items = body.map((block) => {
    const isItem = block.type === "component" && block.name === "step";
    return isItem ? hanging(`${++number}. `, write([block])) : write([block]);
  });
  return joined(around("**", title), ...items);
}

function fieldLine({ props }: Component, title: string): string {
  const facts = [
    typeof props.type === "string" && codeSpan(props.type),
    typeof props.in === "string" && asText(props.in),
    ...FACTS_OF_A_FIELD.filter((fact) => props[fact] === true),
    props.default !== undefined && `default ${codeSpan(String(props.default))}`,
  ].filter(Boolean);
  return around("**", title) + (facts.length > 0 ? ` (${facts.join(", ")})` : "");
}

const joined = (...blocks: string[]): string => blocks.filter(Boolean).join("\n\n");
