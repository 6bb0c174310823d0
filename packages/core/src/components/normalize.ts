import { nearest } from "../diagnostics/nearest.ts";
import { LIMITS } from "../limits.ts";
import type { Dialect } from "../plugin/dialect.ts";
import type { PluginContext, Report } from "../plugin/plugin.ts";
import type { Registry } from "../registry.ts";
import type {
  AnyComponent,
  Block,
  Component,
  FootnoteDefinition,
  Node,
  Parent,
  Root,
} from "../tree/nodes.ts";
import { propText } from "../tree/props.ts";
import { meaningOf } from "../tree/walk.ts";
import { resolveKind } from "./callout-kind.ts";
import { checkProps } from "./check-props.ts";
import { reportAttributes } from "./lost-props.ts";
import { asInline, liftBlocks } from "./placement.ts";
import { derive, shapeLine, spanOf } from "./shapes.ts";
import { unshownProps } from "./unknown-texts.ts";

interface Scope {
  registry: Registry;
  dialect: Dialect;
  report: Report;
  seen: { tablesOfContents: number; footnotes: Map<string, string> };
}

/**
 * Validates every component and gives it its one shape, so that the same content is the same tree in any
 * notation.
 */
export function normalizeComponents(tree: Root, dialect: Dialect, { registry, report }: PluginContext): void {
  normalizeChildren(tree, { registry, dialect, report, seen: { tablesOfContents: 0, footnotes: new Map() } });
}

function normalizeChildren(parent: Parent, outer: Scope): void {
  const file = parent.data?.file;
  const scope: Scope = file
    ? { ...outer, report: (problem, node, inner) => outer.report(problem, node, inner ?? file) }
    : outer;
  const children: Node[] = parent.children;
  let normalized: Node[] | undefined;
  let mayHaveStrays = false;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Node;
    const replacement = child.type === "text" ? undefined : normalize(child, scope);
    mayHaveStrays ||= replacement !== undefined || isStray(child, parent, scope.registry);
    if (replacement) normalized ??= children.slice(0, index);
    if (normalized) for (const node of replacement ?? [child]) normalized.push(node);
  }
  if (mayHaveStrays) (parent.children as Node[]) = groupStrays(normalized ?? children, parent, scope);
}

/** Returns the nodes that replace this one, if it does not stay. */
function normalize(node: Node, scope: Scope): Node[] | undefined {
  if (node.type === "html") reportAttributes(node, scope.report);
  if (!("children" in node)) return undefined;
  const moved = node.type === "paragraph" ? liftBlocks(node, scope.registry) : misplaced(node, scope);
  if (moved && node.type === "paragraph") reportAttributes(node, scope.report);
  if (moved) return moved.flatMap((block) => normalize(block, scope) ?? [block]);

  if (node.type === "footnoteDefinition") noteFootnote(node, scope);
  normalizeChildren(node, scope);
  if (node.type !== "component" && node.type !== "inlineComponent") return undefined;
  const definition = scope.registry.components.get(node.name);
  if (!definition) {
    reportUnknown(node, scope);
    return undefined;
  }
  if (node.name === "callout") resolveKind(node, scope.dialect);
  if (node.name === "include") reportUnread(node, scope);
  if (node.name === "toc") countToc(node, scope);
  try {
    const replacement = node.type === "component" ? definition.shape?.(node, scope.report) : undefined;
    if (!replacement) checkProps(node, definition, scope.report);
    return replacement;
  } catch (error) {
    scope.report(scope.registry.failure(`component:${node.name}`, error), node);
    return undefined;
  }
}

function misplaced(node: Parent, { registry, report }: Scope): Block[] | undefined {
  if (node.type !== "component" || !registry.components.get(node.name)?.inline) return undefined;
  shapeLine(node, report);
  return asInline(node);
}

function countToc(node: AnyComponent, { seen, report }: Scope): void {
  seen.tablesOfContents += 1;
  if (seen.tablesOfContents <= LIMITS.tablesOfContents) return;
  node.name = "container";
  const message = `This is past the limit of ${LIMITS.tablesOfContents} tables of contents a page, so it lists nothing.`;
  report({ id: "limit-toc", severity: "error", message, hint: "Remove it, or split the page." }, node);
}

/** Only the first of a name shows. A copy of it, as a file included twice brings, loses nothing. */
function noteFootnote(footnote: FootnoteDefinition, { seen, report }: Scope): void {
  const { identifier } = footnote;
  const content = JSON.stringify(meaningOf(footnote));
  if (!seen.footnotes.has(identifier)) seen.footnotes.set(identifier, content);
  if (seen.footnotes.get(identifier) === content) return;
  const message = `The footnote "${identifier}" is already defined, so this one is not shown.`;
  report({ id: "footnote-repeated", message, hint: "Give it a name of its own, or remove it." }, footnote);
}

/** Only an include that stands alone is read. One that was tried and failed has its own message. */
function reportUnread(node: AnyComponent, { report }: Scope): void {
  const { type, props, children, data } = node;
  const isInLine = type === "inlineComponent" || data?.derived === "inline";
  const hasBody = children.length > 0 || data?.markers?.close !== undefined;
  if (data?.file !== undefined || props.src === undefined || !(isInLine || hasBody)) return;
  const problem = {
    id: "include-misplaced",
    message: `"${propText(props.src)}" is not included, since this include ${isInLine ? "is inside a line" : "has a body"}.`,
    hint: "Give it a line of its own and no body, as in `::include[part.md]`.",
  };
  report(problem, node);
}

function reportUnknown(node: AnyComponent, { registry, report }: Scope): void {
  const names = [...registry.components.values()].flatMap(({ name, aliases }) => [
    name,
    ...Object.keys(aliases ?? {}),
  ]);
  const unshown = unshownProps(node);
  const leftOut =
    unshown.length > 0 ? ` These props are not shown: ${unshown.join(", ").slice(0, 200)}.` : "";
  const problem = {
    id: "component-unknown",
    message: `There is no component "${node.name}". Its content shows in a plain box.${leftOut}`,
    hint: `The nearest known name is "${nearest(node.name, names, false)}". A plugin can add this one.`,
  };
  report(problem, node);
}

function isStray(child: Node, parent: Parent, registry: Registry): boolean {
  const wanted = child.type === "component" ? registry.components.get(child.name)?.parent : undefined;
  return wanted !== undefined && !(parent.type === "component" && parent.name === wanted);
}

/** Wraps each run of tabs or steps that stands outside its group in one. */
function groupStrays(children: Node[], parent: Parent, { registry, report }: Scope): Node[] {
  const grouped: Node[] = [];
  let group: Component | undefined;
  const between: Block[] = [];
  for (const child of children) {
    // A link definition shows nothing, so it does not part two neighbours.
    if (group && child.type === "definition") {
      between.push(child);
      continue;
    }
    const wanted = child.type === "component" ? registry.components.get(child.name)?.parent : undefined;
    if (child.type !== "component" || !wanted || !isStray(child, parent, registry)) {
      group = undefined;
      grouped.push(...between.splice(0), child);
      continue;
    }
    if (group?.name !== wanted || child.data?.startsGroup) {
      group = derive(wanted, [], child.position, "neighbours");
      grouped.push(...between.splice(0), group);
      if (!child.data?.standalone) {
        const message = `"${child.name}" stands outside a "${wanted}" group, so it was put in one.`;
        report({ id: "child-outside-group", message, hint: `Wrap it in "${wanted}".` }, child);
      }
    }
    group.children.push(...between.splice(0), child);
    group.position = spanOf(group.children);
  }
  return [...grouped, ...between];
}
