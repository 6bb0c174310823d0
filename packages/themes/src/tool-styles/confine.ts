import { AtRule, type Container, Rule } from "postcss";
import type { Placed, SelectorMap } from "./selectors.ts";

const GROUPS = /^(?:media|supports|container|starting-style)$/i;
const DEFINITIONS = /^(?:font-face|(?:-webkit-)?keyframes|property|counter-style)$/i;

/** Keeps what styles the author's own content, in our terms. Returns how many rules were left out. */
export function confine(container: Container, selectors: SelectorMap): number {
  let dropped = 0;
  for (const node of [...(container.nodes ?? [])]) {
    if (node.type === "rule") {
      const kept = node.selectors.flatMap((one) => rulesFor(node, selectors.place(one)));
      if (kept.length === 0) dropped++;
      node.replaceWith(kept);
    } else if (node.type === "atrule" && (GROUPS.test(node.name) || node.name === "layer")) {
      dropped += confine(node, selectors);
      if (node.name === "layer" || !node.nodes?.length) node.replaceWith(node.nodes ?? []);
    } else if (node.type !== "atrule" || !DEFINITIONS.test(node.name)) {
      if (node.type === "atrule" && node.name === "import") dropped++;
      node.remove();
    }
  }
  return dropped;
}

function rulesFor(rule: Rule, placed: Placed | undefined): (Rule | AtRule)[] {
  if (!placed) return [];
  const { scheme, onRoot, below, isAuthors } = placed;
  const kept = rule.nodes.filter((node) => node.type === "decl" && (isAuthors || node.prop.startsWith("--")));
  if (kept.length === 0) return [];
  const ruleAt = (root: string): Rule => {
    const selector = root === ":root" && below ? below.trim() : root + below;
    return new Rule({ selector }).append(kept.map((node) => node.clone()));
  };
  if (!scheme) return [ruleAt(`:root${onRoot}`)];

  // The reader has chosen this scheme, or has chosen none and the system has it.
  const other = scheme === "dark" ? "light" : "dark";
  const bySystem = new AtRule({ name: "media", params: `(prefers-color-scheme: ${scheme})` });
  bySystem.append(ruleAt(`:root${onRoot}:not([data-scheme="${other}"])`));
  return [ruleAt(`:root${onRoot}[data-scheme="${scheme}"]`), bySystem];
}
