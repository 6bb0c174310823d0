import type { ToolStyles } from "@marquetry/site-model";
import { type Declaration, type Root, Rule } from "postcss";

/** Our token for each meaning, and what follows a font that the reader may not have. */
const TOKENS = {
  font: ["--mq-font-sans", ", system-ui, sans-serif"],
  codeFont: ["--mq-font-mono", ", ui-monospace, monospace"],
  landingName: ["--mq-landing-name", ""],
  landingGlow: ["--mq-landing-glow", ""],
} as const;

const WITHOUT_FALLBACK = /var\(\s*(--[\w-]+)\s*\)/g;
const KEYWORD = /^(?:inherit|initial|unset|revert|none|)$/;

/** Lets our tokens follow the tool's variables, and takes out what rests on those of the tool's own theme. */
export function linkVariables(sheet: Root, { variables = {} }: ToolStyles): void {
  const text = sheet.toString();
  const used = (variables.color ?? []).filter((name) => text.includes(`var(${name}`));
  const defaults = used.map((prop) => ({ prop, value: "var(--mq-primary)" }));
  if (defaults.length > 0) sheet.prepend(new Rule({ selector: ":root" }).append(...defaults));
  dropUnknown(sheet, variables.font ?? [], used);

  sheet.walkRules(/^:root\S*$/, (rule) => {
    const declarations = rule.nodes.filter((node) => node.type === "decl");
    for (const [meaning, [token, fallback]] of Object.entries(TOKENS)) {
      const names = variables[meaning as keyof typeof TOKENS] ?? [];
      const [set] = names.flatMap((name) => declarations.findLast(({ prop }) => prop === name) ?? []);
      if (set && !KEYWORD.test(set.value.trim())) rule.append({ prop: token, value: set.value + fallback });
    }
  });
}

/** A font that rests on an unknown variable would leave the whole page without one. */
function dropUnknown(sheet: Root, fonts: string[], colors: string[]): void {
  const known = new Set<string>();
  sheet.walkDecls(/^--/, ({ prop }) => void known.add(prop));
  const isUnknown = (name = ""): boolean => !known.has(name) && /^--(?!mq-)/.test(name);

  sheet.walkDecls((declaration) => {
    const { prop, value, parent } = declaration;
    if (![...value.matchAll(WITHOUT_FALLBACK)].some(([, name]) => isUnknown(name))) return;
    if (fonts.includes(prop) || /^--.*(?:font|mono)/.test(prop)) declaration.remove();
    // Text that was coloured for a ground that is missing could not be read.
    if (/^background(?:-color)?$/.test(prop)) parent?.walkDecls("color", (color) => void color.remove());
    if (prop === "color") keepReadable(declaration, colors);
  });
}

/** Text whose colour is missing gets ours on a ground in the site's colour, and loses any other ground. */
function keepReadable(color: Declaration, siteColors: string[]): void {
  color.parent?.walkDecls(/^background(?:-color)?$/, (ground) => {
    if (!siteColors.some((name) => ground.value === `var(${name})`)) return void ground.remove();
    ground.value = "var(--mq-primary)";
    color.value = "var(--mq-on-accent)";
  });
}
