import type { BlockContext, BlockRule, ComponentDefinition, Line, Opening } from "@marquetry/core";
import { type Directive, leadingTag, readCloser, readDirective } from "./grammar.ts";
import { openGeneric, openMarqueTag, openUnmapped } from "./openings.ts";
import { hasCloser } from "./pairing.ts";
import { endWithoutTag, malformed } from "./problems.ts";
import type { Settings } from "./settings.ts";
import { BLOCK_TAGS } from "./tags.ts";

/** Decides which `@…` lines are directives. */
export function directiveRule(settings: Settings): BlockRule {
  return {
    triggers: "@",
    open(line, context) {
      if (readCloser(line.text)) return undefined;
      const directive = readDirective(line.text, line.start);
      if (directive && directive.tag !== "end") return open(directive, line, context, settings);
      if (settings.native && line.text.trim() === "@end") {
        context.report(endWithoutTag, line.start);
        return {};
      }
      reportNearMiss(line, context, settings);
      return undefined;
    },
    close(line) {
      const tag = readCloser(line.text);
      if (!tag) return undefined;
      const certain = settings.native || takesBody(tag, settings);
      return { matches: (key) => key === tag, unwinds: certain, optional: !certain };
    },
  };
}

function open(
  directive: Directive,
  line: Line,
  context: BlockContext,
  settings: Settings,
): Opening | undefined {
  const tag = directive.tag.toLowerCase();
  const siteType = settings.siteTags.get(tag);
  // A badge alone on its line stays in the paragraph around it.
  if (siteType)
    return tag === "badge" && siteType === "inline" ? undefined : openUnmapped(directive, siteType);

  const marqueTag = BLOCK_TAGS.get(tag);
  const definition = context.definition(marqueTag?.component ?? tag);
  if (definition?.inline) return undefined;
  if (!settings.native && !isUnmistakable(directive, definition) && !hasCloser(line, context))
    return undefined;

  if (marqueTag) return openMarqueTag(marqueTag, directive, line, context);
  if (definition) return openGeneric(definition, directive, line, context, settings);
  return openUnmapped(directive, "block");
}

/** Whether a line is a directive even with no `@end`, unlike `@alice`, `@param x` or `@note that`. */
function isUnmistakable(
  { tag, mods, name }: Directive,
  definition: ComponentDefinition | undefined,
): boolean {
  if (!definition) return false;
  if (mods.length > 0) return true;
  if (BLOCK_TAGS.has(tag)) return !name || name.quoted;
  if (!definition.empty || definition.name !== tag) return false;
  return name ? name.quoted || name.text.includes("/") : !definition.argument;
}

function takesBody(tag: string, settings: Settings): boolean {
  const key = tag.toLowerCase();
  return (settings.siteTags.get(key) ?? (BLOCK_TAGS.has(key) && "block")) === "block";
}

function reportNearMiss(line: Line, context: BlockContext, settings: Settings): void {
  const tag = leadingTag(line.text);
  if (!tag) return;
  const expected = settings.native && (tag === "end" || takesBody(tag, settings));
  if (expected || hasCloser(line, context)) context.report(malformed(tag), line.start);
}
