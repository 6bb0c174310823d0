import { bodyOf, type Component, textOf, titleOf, type WriteContext } from "@marquetry/core";
import { filetreeEntries, nearestKind } from "@marquetry/core/kit";
import { modifiers, quotedName } from "./words.ts";

interface Directive {
  tag: string;
  mods?: unknown[];
  name?: string;
  /** By default, the component's own. */
  body?: string;
}

const CALLOUT_VARIANTS = { info: "info", warning: "warn", danger: "danger", success: "ok" };

export function writeDirective(node: Component, context: WriteContext): string | undefined {
  // Marque has no wrappers: neighbouring tabs or steps are a group.
  if (node.name === "tabs" || node.name === "steps") return context.body(node);
  if (node.name === "divider" || node.name === "spotlight") return `@${node.name}`;
  const directive = directiveOf(node, context);
  if (!directive) return undefined;
  const { tag, mods = [], name = "", body = context.body(node) } = directive;
  const opener = `@${tag}${modifiers(node.props, ...mods)}${name}`;
  return [opener, body, `@end ${tag}`].filter(Boolean).join(context.isPadded(node) ? "\n\n" : "\n");
}

function directiveOf(node: Component, context: WriteContext): Directive | undefined {
  const { props } = node;
  const title = titleOf(node);
  const name = quotedName(title ? textOf(title) : "");
  switch (node.name) {
    case "callout": {
      const kind = nearestKind(props.kind, ["info", "warning", "danger", "success"]) ?? "info";
      return { tag: "callout", mods: [CALLOUT_VARIANTS[kind]] };
    }
    case "tab":
      return { tag: "tab", name: name || ' "Tab"' };
    case "step":
      return { tag: "step", name: props.number === undefined ? "" : ` ${props.number}` };
    case "details":
      return {
        tag: "dropdown",
        name,
        mods: [props.open && "open", props.remember === false && "disable-cache"],
      };
    case "card": {
      const mods = [props.variant, props.align];
      return props.href
        ? { tag: "link-card", mods, name: quotedName(String(props.href)) }
        : { tag: "card", mods };
    }
    case "grid":
      return bodyOf(node).some((child) => child.type === "component") ? { tag: "row" } : undefined;
    case "actions":
      return { tag: "actions", mods: [props.align, props.stack && "stack"] };
    case "column":
    case "section":
    case "hero":
    case "container":
      return { tag: node.name, mods: [props.align] };
    case "demo":
      return { tag: "demo", name, mods: [props.show === "source" && "code"] };
    case "stat":
      return title && { tag: "stat", body: `## ${context.title(node)}\n${context.body(node)}`.trimEnd() };
    case "filetree": {
      const lines = filetreeEntries(node)?.map(({ depth, name, comment }) =>
        `${"-".repeat(depth)} ${name}${comment && ` # ${comment}`}`.trimStart(),
      );
      return lines && { tag: "filetree", name, body: lines.join("\n") };
    }
    default:
      return node.data?.syntax === "marque" && !context.definition(node.name)
        ? { tag: node.name }
        : undefined;
  }
}
