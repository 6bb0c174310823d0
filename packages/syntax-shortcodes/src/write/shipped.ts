import {
  type Block,
  bodyOf,
  type Component,
  type InlineComponent,
  isComponent,
  textOf,
  titleOf,
  type WriteContext,
} from "@marquetry/core";
import { filetreeEntries, nearestKind } from "@marquetry/core/kit";

const YOUTUBE = /^https:\/\/(?:www\.youtube\.com\/watch\?v=|youtu\.be\/)([\w-]+)$/;
const ESCAPED_SIGN = /\\([!-/:-@[-`{-~])/g;

export function writeBlock(node: Component, context: WriteContext): string | undefined {
  // A shortcode's HTML is put in place before Markdown is read, which tears a list or quote apart.
  if (context.ancestors.some((parent) => parent.type !== "component")) return undefined;
  const paired = (name: string, args = "", body = context.body(node)): string =>
    [`[= ${name}${args} =]`, body, `[= /${name} =]`]
      .filter(Boolean)
      .join(context.isPadded(node) ? "\n\n" : "\n");
  const title = titleOf(node);
  const label = title ? textOf(title) : "";

  switch (node.name) {
    case "callout":
      return paired(nearestKind(node.props.kind, ["note", "tip", "warning", "danger"]) ?? "note");
    case "tabs":
      return paired("tabs");
    case "tab":
      return paired("tab", labelArgument(label || "Tab", context));
    case "details":
      return paired("collapse", labelArgument(label || "More details", context));
    case "actions":
      return paired("buttons");
    case "steps": {
      const steps = bodyOf(node);
      return steps.every(isHeadedStep)
        ? paired("steps", "", steps.map((step) => writeStep(step, context)).join("\n\n"))
        : undefined;
    }
    case "filetree": {
      const lines = filetreeEntries(node)?.map(
        ({ depth, name, comment }) => `${"  ".repeat(depth)}${name}${comment && `  # ${comment}`}`,
      );
      return lines && paired("filetree", "", lines.join("\n"));
    }
    default:
      return writeEmbed(node, label);
  }
}

/** Each `##` begins a step, so a step must have a title and no such heading of its own. */
function isHeadedStep(block: Block): block is Component {
  if (!isComponent(block, "step") || !titleOf(block)) return false;
  return !block.children.some((child) => child.type === "heading" && child.depth <= 2);
}

function writeStep(step: Component, context: WriteContext): string {
  return `## ${context.title(step)}\n\n${context.body(step)}`.trimEnd();
}

function writeEmbed(node: Component, label: string): string | undefined {
  const [first, ...rest] = bodyOf(node);
  const [image, ...beside] = first?.type === "paragraph" ? first.children : [];
  if (node.name === "figure" && image?.type === "image" && beside.length + rest.length === 0) {
    return `[= figure${argument(image.url)}${argument(image.alt, "alt")}${argument(label, "caption")} /=]`;
  }
  if (first) return undefined;
  const video = node.name === "video" ? YOUTUBE.exec(String(node.props.src))?.[1] : undefined;
  if (video) return `[= youtube${argument(video)} /=]`;
  const repo = node.name === "repo" ? String(node.props.href) : "";
  return /^[\w.-]+\/[\w.-]+$/.test(repo) ? `[= github${argument(repo)} /=]` : undefined;
}

export function writeInline(node: InlineComponent, context: WriteContext): string | undefined {
  if (!["kbd", "badge", "button"].includes(node.name)) return undefined;
  const label = labelArgument(textOf(node), context);
  if (label === "") return undefined;
  if (node.name !== "button") return `[= ${node.name}${label} /=]`;
  const primary = node.props.variant === "primary" ? argument("true", "primary") : "";
  return `[= button${label}${argument(String(node.props.href ?? ""), "href")}${primary} /=]`;
}

/**
 * Text whose signs must stay text. Juicer pastes it into HTML, which may or may not be read as Markdown
 * afterwards, and only an entity means the same in both.
 */
function labelArgument(text: string, context: WriteContext): string {
  const value = text.replaceAll("\n", " ").trim();
  const escaped = context.inlines([{ type: "text", value }]);
  return argument(escaped.replace(ESCAPED_SIGN, (_, sign: string) => `&#${sign.charCodeAt(0)};`));
}

/** ` "value"` or ` name="value"`. A value can hold no line end and no `=]`, and cannot end in a backslash. */
function argument(value: string, name?: string): string {
  const text = value
    .replaceAll("\n", " ")
    .replaceAll("=]", "= ]")
    .replace(/\\$/, "\\ ")
    .replaceAll('"', '\\"');
  return value === "" ? "" : ` ${name ? `${name}=` : ""}"${text}"`;
}
