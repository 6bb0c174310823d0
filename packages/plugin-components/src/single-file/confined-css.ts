import postcss, { AtRule, type Container, type Declaration, type Root, Rule } from "postcss";
import nested from "postcss-nested";
import scss from "postcss-scss";
import { placeSelector } from "./selector.ts";
import type { Sheet } from "./sheet.ts";
import { withOurTokens } from "./tool-variables.ts";

const GROUPS = /^(?:media|supports|container|starting-style|layer)$/i;
const DEFINITIONS = /^(?:font-face|(?:-webkit-)?keyframes|property|counter-style)$/i;
/** An address that starts at the component's file, a bound value, or a variable of Sass. */
const UNRESOLVED = /url\(\s*(?!["']?(?:data:|https?:|\/|#))|v-bind\(|^\$|\s\$\w/;

/** A component's styles, such that they reach nothing outside the page's content. It throws if they are no CSS. */
export function confinedCss({ css, scope }: Sheet): string {
  const root = postcss([nested()]).process(css, { parser: scss, from: undefined }).root as Root;
  confine(root, scope);
  return root.toString().trim();
}

function confine(container: Container, scope: string | undefined): void {
  for (const node of [...(container.nodes ?? [])]) {
    if (node.type === "rule") node.replaceWith(node.selectors.flatMap((one) => rulesFor(node, one, scope)));
    else if (node.type === "atrule" && GROUPS.test(node.name)) {
      confine(node, scope);
      if (node.name === "layer" || !node.nodes?.length) node.replaceWith(node.nodes ?? []);
    } else if (node.type !== "atrule" || !DEFINITIONS.test(node.name)) node.remove();
  }
}

function rulesFor(rule: Rule, selector: string, scope: string | undefined): (Rule | AtRule)[] {
  const { scheme, below } = placeSelector(selector, scope);
  const kept = rule.nodes.filter((node) => node.type === "decl").filter((one) => isKept(one, below === ""));
  if (kept.length === 0) return [];
  const ruleAt = (root: string): Rule =>
    new Rule({ selector: `${root} .mq-main ${below}`.trim() }).append(
      kept.map((one) => one.clone({ value: withOurTokens(one.value) })),
    );
  if (!scheme) return [ruleAt("")];

  const other = scheme === "dark" ? "light" : "dark";
  const bySystem = new AtRule({ name: "media", params: `(prefers-color-scheme: ${scheme})` });
  bySystem.append(ruleAt(`:root:not([data-scheme="${other}"])`));
  return [ruleAt(`:root[data-scheme="${scheme}"]`), bySystem];
}

function isKept({ prop, value }: Declaration, isOfPage: boolean): boolean {
  if (prop.startsWith("--mq-") || prop.startsWith("$") || UNRESOLVED.test(value)) return false;
  // With no script to close it, a fixed element would cover the page for good.
  return isOfPage ? prop.startsWith("--") : !(prop === "position" && value === "fixed");
}
