import type { InlineRule } from "@marquetry/core";
import { readBraces } from "./grammar.ts";
import { choiceProps } from "./nodes.ts";
import type { Settings } from "./settings.ts";

const VARIANTS = ["primary", "secondary", "tertiary", "blue"];

/** `@[Go](a.mq)`, with or without `{.primary !id}`, and the older `[Go](a.mq){.primary}`. */
export function buttonRule({ native }: Settings): InlineRule {
  return {
    triggers: "@[",
    read(start, context) {
      const { source } = context;
      const marked = source[start] === "@";
      if (marked && (source[start + 1] !== "[" || /\w/.test(source[start - 1] ?? ""))) return undefined;
      const link = context.link(marked ? start + 1 : start);
      if (!link) return undefined;

      const found = readBraces(source, link.end);
      const braces = found && found.end <= context.end ? found : undefined;
      if (marked) {
        const label = source.slice(link.label.start, link.label.end);
        if (!native && !braces && isMention(label, link.url)) return undefined;
      } else {
        // Elsewhere, braces after a link are its attributes, unless they name a button's variant.
        const styled = native || braces?.mods.some((mod) => VARIANTS.includes(mod));
        if (!braces || !styled || !/[.!]/.test(source[link.end + 1] ?? "")) return undefined;
      }

      const attributes = {
        href: link.url,
        ...choiceProps("variant", VARIANTS, braces?.mods ?? []),
        ...(braces?.id && { id: braces.id }),
      };
      const node = context.inlineComponent({ name: "button", attributes });
      if (link.title) node.data = { ...node.data, title: link.title };
      return { node, content: link.label, end: braces?.end ?? link.end };
    },
  };
}

/** `@[alice](https://example.com/alice)`, as changelogs credit people. */
function isMention(label: string, url: string): boolean {
  return url.startsWith("http") && url.replace(/\/$/, "").toLowerCase().endsWith(`/${label.toLowerCase()}`);
}
