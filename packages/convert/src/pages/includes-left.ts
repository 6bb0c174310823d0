import {
  type Component,
  type Diagnostic,
  isComponent,
  meaningOf,
  type ParseOptions,
  type Root,
  walk,
} from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { SourcePage } from "./source-page.ts";

/**
 * Warns of each include that was kept, where its file is not converted and the new dialect reads it
 * differently.
 */
export function includesLeftBehind(
  { project, document, file }: SourcePage,
  output: string,
  options: Pick<ParseOptions, "dialect" | "readFile">,
  isConverted: (file: string) => boolean,
): Diagnostic[] {
  const before = includesOf(document.tree).filter((node) => !isConverted(node.data?.file ?? ""));
  if (before.length === 0) return [];
  const after = includesOf(
    project.marquetry.parse(output, { ...options, file, root: document.root, transforms: false }).tree,
  );
  const contentOf = (node: Component): unknown => node.children.map(meaningOf);
  return before.flatMap((node) => {
    const kept = after.filter((other) => other.data?.file === node.data?.file);
    if (kept.length === 0 || kept.some((other) => Bun.deepEquals(contentOf(other), contentOf(node))))
      return [];
    const message = `${node.data?.file} is not converted, and will be read differently in this page.`;
    const problem = { id: "convert-include-left", message, hint: "Convert it together with this page." };
    return [diagnose(problem, file, node.position?.start)];
  });
}

/** The page's own, without those of the files that it includes. */
function includesOf(tree: Root): Component[] {
  const includes: Component[] = [];
  walk(tree, (node, _parent, file) => {
    if (file === undefined && isComponent(node, "include") && node.data?.file) includes.push(node);
  });
  return includes;
}
