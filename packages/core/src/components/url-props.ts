import type { Problem } from "../diagnostics/diagnostic.ts";
import type { ComponentDefinition } from "../plugin/component.ts";
import type { PluginContext } from "../plugin/plugin.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { holdsUrls } from "./prop-types.ts";

const HAS_SCHEME = /^[^/?#:]*:/;
const SAFE_SCHEME = /^(?:https?|mailto):/i;

/** Why safe mode refuses an address, or undefined if it does not. */
export function unsafeUrl(url: string): Problem | undefined {
  if (!HAS_SCHEME.test(url) || SAFE_SCHEME.test(url)) return undefined;
  return {
    id: "url-unsafe",
    message: `Safe mode left out the address ${JSON.stringify(url.slice(0, 80))}.`,
    hint: "Use an http, https, mailto or relative address.",
  };
}

const namesByDefinition = new WeakMap<ComponentDefinition, string[]>();

/** The names of the props that a component declares as `prop.url`, or as a list of those. */
export function urlPropsOf(definition: ComponentDefinition | undefined): string[] {
  if (!definition?.props) return [];
  const { props } = definition;
  const names =
    namesByDefinition.get(definition) ?? Object.keys(props).filter((name) => holdsUrls(props[name]));
  namesByDefinition.set(definition, names);
  return names;
}

/** A copy of a tree in which no URL prop holds an unsafe address, so that no drawing can forget to check. */
export function withoutUnsafeUrls(tree: Root, { registry, report }: PluginContext): Root {
  if ([...registry.components.values()].every((each) => urlPropsOf(each).length === 0)) return tree;

  function copy(node: Node, file: string | undefined): Node {
    if (!("children" in node)) return node;
    const children = node.children.map((child) => copy(child, node.data?.file ?? file));
    if (node.type !== "component" && node.type !== "inlineComponent") return { ...node, children } as Node;
    const isSafe = (address: unknown): boolean => {
      const problem = unsafeUrl(String(address ?? ""));
      if (problem) report(problem, node, file);
      return !problem;
    };
    const props = { ...node.props };
    for (const name of urlPropsOf(registry.components.get(node.name))) {
      const value = props[name];
      if (Array.isArray(value)) props[name] = value.flat().filter(isSafe);
      else if (!isSafe(value)) delete props[name];
    }
    return { ...node, props, children } as Node;
  }
  return copy(tree, undefined) as Root;
}
