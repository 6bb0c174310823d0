import { type Block, bodyOf, type Code, type Component, type WriteContext } from "@marquetry/core";
import { nearestKind } from "@marquetry/core/kit";
import { STEP_LINE } from "../read/tag.ts";
import { substitute } from "./labels.ts";

const KEYWORDS = new Map([
  ["open", "collapsible"],
  ["closed", "collapsed"],
]);

/** Writes the elements of a page that `arrangeSteps` has made flat. */
export function writeElement(node: Block, context: WriteContext): string | undefined {
  if (node.type === "code") return writeCode(node, context);
  if (node.type !== "component") return undefined;
  const { props } = node;
  const [first] = bodyOf(node);
  switch (node.name) {
    case "steps":
      return context.body(node);
    case "step":
      return writeStep(node, context);
    case "terminal":
      return first?.type === "code"
        ? raw("terminal", tag("terminal", header(node, context)), first, context)
        : undefined;
    case "callout": {
      const kind = nearestKind(props.kind, ["info", "tip", "warning", "danger"]);
      return lines(tag(`callout:${kind}`, header(node, context)), context.body(node), "[/callout]");
    }
    case "checklist":
      return lines("[checkpoint:]", ...checkpointItems(node, context), "[/checkpoint]");
    case "tabs":
      return lines("[tabs:]", context.body(node), "[/tabs]");
    case "tab":
      return lines(
        tag(`tab: ${context.title(node)}`, props.color && `color:${props.color}`),
        context.body(node),
        "[/tab]",
      );
    case "figure":
      return writeImage(node, context);
    case "video":
      return tag(`video: ${address(props.src)}`);
    case "link-preview":
      return tag(`url: ${address(props.href)}`);
    default:
      return undefined;
  }
}

const tag = (...parts: unknown[]): string => `[${parts.filter(Boolean).join(" | ")}]`;
const lines = (...parts: string[]): string => parts.filter(Boolean).join("\n");
const address = (url: unknown): string =>
  String(url).replace(/[|[\] ]/g, (character) => encodeURIComponent(character));

/** `collapsed "Title"`. A title can only follow a keyword. */
function header(node: Component, context: WriteContext): string {
  const keyword = KEYWORDS.get(String(node.props.fold));
  const title = context.title(node);
  if (keyword === undefined) return node.name === "terminal" && title ? `collapsible "${title}"` : "";
  return title ? `${keyword} "${title}"` : keyword;
}

function writeStep(step: Component, context: WriteContext): string {
  const { seconds, fold } = step.props;
  const time =
    typeof seconds === "number" && `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  const marker = tag(`step: ${context.title(step)}`, time, KEYWORDS.get(String(fold)));
  const isPadded = bodyOf(step)[0]?.position?.start.line === (step.position?.start.line ?? 0) + 2;
  return [marker, context.body(step)].filter(Boolean).join(isPadded ? "\n\n" : "\n");
}

function writeCode(code: Code, context: WriteContext): string {
  const file = code.props?.title === undefined ? undefined : substitute(String(code.props.title));
  const keyword = KEYWORDS.get(String(code.props?.fold));
  const lang = code.lang ?? (file || keyword ? "text" : undefined);
  return raw("code", tag(lang ? `code:${substitute(lang)}` : "code", file, keyword), code, context);
}

function raw(name: string, opener: string, code: Code, context: WriteContext): string {
  const closer = new RegExp(`\\[/(${name})\\]`, "gi");
  if (closer.test(code.value)) {
    const message = `This code holds \`[/${name}]\`, which would end it, so a space was put in there.`;
    context.report(
      { id: "guide-refused-closer-in-code", message, hint: "Reword that line: the markup has no escapes." },
      code,
    );
  }
  if (code.value.split("\n").some((line) => STEP_LINE.test(line.trim()))) {
    const message = "A line of this code looks like a step, and the service may take it for one.";
    context.report(
      { id: "guide-step-in-code", message, hint: "Reword that line: the markup has no escapes." },
      code,
    );
  }
  return lines(opener, code.value.replace(closer, "[/ $1]"), `[/${name}]`);
}

function checkpointItems(node: Component, context: WriteContext): string[] {
  const items = node.children.flatMap((list) => (list.type === "list" ? list.children : []));
  return items.map(
    ({ children: [line] }) => `- ${line?.type === "paragraph" ? context.inlines(line.children) : ""}`,
  );
}

function writeImage(figure: Component, context: WriteContext): string | undefined {
  const [paragraph] = bodyOf(figure);
  const [image] = paragraph?.type === "paragraph" ? paragraph.children : [];
  if (image?.type !== "image") return undefined;
  if (!/^https?:\/\//i.test(image.url)) {
    const message = `The service shows only images with a full address, which "${image.url}" is not.`;
    context.report(
      { id: "guide-refused-image-address", message, hint: "Host the image, and give its https address." },
      figure,
    );
  }
  return tag(`image: ${address(image.url)}`, substitute(image.alt));
}
