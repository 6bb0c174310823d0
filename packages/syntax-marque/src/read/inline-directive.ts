import type {
  ComponentDefinition,
  InlineComponent,
  InlineContext,
  InlineMatch,
  InlineRule,
} from "@marquetry/core";
import { modifierProps } from "./generic.ts";
import { type InlineArgument, readInlineArgument } from "./inline-argument.ts";
import { choiceProps, plainText, unmapped } from "./nodes.ts";
import { badgeLabelMissing, badgeVariantUnknown, keysMissing } from "./problems.ts";
import type { Settings } from "./settings.ts";

const TAG = /(?<![\p{L}\p{N}_/@:-])(?:@([\w-]+)|:(badge)(?=\[))/uy;
/** What makes `@name` the start of an address or a package's name. */
const CONTINUES_AS_ADDRESS = /^[./@]\w/;
/** A backslash escape or an entity. The label is cut at an escaped `]`, which leaves its backslash last. */
const ESCAPE = /\\(?:[!-/:-@[-`{-~]|$)|&#?\w+;/;
const BADGE_VARIANTS = ["info", "ok", "warn", "danger", "primary", "secondary", "tertiary", "accent", "blue"];

/** `@badge .ok "New"`, `@kbd Ctrl+K`, `@sparkle` and any other inline component in a line of text. */
export function inlineDirectiveRule(settings: Settings): InlineRule {
  return {
    triggers: "@:",
    read(start, context) {
      TAG.lastIndex = start;
      const match = TAG.exec(context.source);
      if (!match) return undefined;
      const end = TAG.lastIndex;
      if (end > context.end || CONTINUES_AS_ADDRESS.test(context.source.slice(end, end + 2)))
        return undefined;
      const tag = (match[1] ?? match[2] ?? "").toLowerCase();

      if (tag === "badge" || tag === "kbd") return readLabelled(tag, start, end, context, settings);
      const siteType = settings.siteTags.get(tag);
      if (siteType)
        return siteType === "inline" ? { node: unmapped("inlineComponent", tag), end } : undefined;

      const definition = context.definition(tag);
      if (definition?.alsoInline) return readGeneric(definition, tag, end, context);
      if (!definition || !(definition.inline || tag === "divider" || tag === "spotlight")) return undefined;
      if (!definition.empty || definition.argument) return readGeneric(definition, tag, end, context);
      // In ordinary prose, `@sparkle` amid words is somebody's handle.
      if (!settings.native && !fillsLine(start, end, context)) return undefined;
      return { node: context.inlineComponent({ name: tag }), end };
    },
  };
}

function readLabelled(
  tag: "badge" | "kbd",
  start: number,
  tagEnd: number,
  context: InlineContext,
  settings: Settings,
): InlineMatch | undefined {
  const argument = readInlineArgument(tagEnd, context);
  if (!argument) {
    if (settings.native) context.report(tag === "badge" ? badgeLabelMissing : keysMissing, start);
    return undefined;
  }
  const { mods, label, end } = argument;
  // `:badge[…]` is also a generic directive, and only that has escapes.
  const isGeneric = context.source[start] === ":" && mods.length === 0 && ESCAPE.test(label.text);
  if (!settings.native && isGeneric) return undefined;
  const looksLikeKeys = tag === "kbd" && /^[A-Z]|\+/.test(label.text);
  if (!settings.native && !isMarked(argument) && !looksLikeKeys) return undefined;
  if (settings.siteTags.has(tag)) return { node: unmapped("inlineComponent", tag, mods, label.text), end };

  const attributes =
    tag === "badge"
      ? choiceProps("variant", BADGE_VARIANTS, mods)
      : choiceProps("platform", ["mac", "win"], mods);
  if (tag === "badge" && mods[0] && !attributes.variant) {
    context.report(badgeVariantUnknown(mods[0], BADGE_VARIANTS), start);
  }
  const node: InlineComponent = context.inlineComponent({ name: tag, attributes });
  node.children.push(plainText(label, context));
  return { node, end };
}

/** `@mark "text"`. It needs quotes or a modifier, since "thanks @mark for this" is prose. */
function readGeneric(
  definition: ComponentDefinition,
  tag: string,
  tagEnd: number,
  context: InlineContext,
): InlineMatch | undefined {
  const argument = readInlineArgument(tagEnd, context);
  if (!argument || !isMarked(argument)) return undefined;
  const attributes = modifierProps(definition, argument.mods);
  return {
    node: context.inlineComponent({ name: tag, attributes, argument: argument.label }),
    end: argument.end,
  };
}

function isMarked({ mods, label }: InlineArgument): boolean {
  return mods.length > 0 || label.quoted;
}

function fillsLine(start: number, end: number, { source }: InlineContext): boolean {
  return (source[start - 1] ?? "\n") === "\n" && (source[end] ?? "\n") === "\n";
}
