import type { Container } from "postcss";

const VARIABLE = /#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(?:\b[a-z][\w-]*\.)?(\$[\w-]+)/g;
const PROGRAM = /^(?:mixin|include|function|each|for|while|if|else|extend)$/;
/** Variables that are made of each other can double in length with each line. */
const LONGEST_VALUE = 20_000;

/** Puts in the values of Sass's plain variables, and takes out what only Sass could run. */
export function applySassVariables(container: Container, outer = new Map<string, string>()): void {
  const known = new Map(outer);
  const filled = (text: string): string =>
    text.replace(VARIABLE, (whole, inner, plain) => known.get(inner ?? plain) ?? whole);

  container.each((node) => {
    if (node.type === "decl" && node.prop.startsWith("$")) {
      const value = filled(node.value.replace(/\s*!(?:default|global)/g, ""));
      const isOverruled = node.value.includes("!default") && known.has(node.prop);
      if (!isOverruled && value.length < LONGEST_VALUE) known.set(node.prop, value);
      node.remove();
    } else if (node.type === "decl") {
      node.value = filled(node.value);
      if (/#\{|\$[a-z]/i.test(node.value.replace(/"[^"]*"|'[^']*'/g, ""))) node.remove();
    } else if (node.type === "atrule" && PROGRAM.test(node.name)) {
      node.remove();
    } else if (node.type !== "comment") {
      if (node.type === "rule") node.selector = filled(node.selector);
      else node.params = filled(node.params);
      applySassVariables(node, known);
    }
  });
}
