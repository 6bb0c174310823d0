import type { SiteFolder, SiteSettings, ToolStyles } from "@marquetry/site-model";
import { pageVariables } from "./page-variables.ts";

/** `color` and `color_dark`, for a tool that keeps them only in a variable of its stylesheets. */
export function colorFromStyles(
  folder: SiteFolder,
  styles: ToolStyles,
): Pick<SiteSettings, "color" | "color_dark"> {
  const { light, dark } = pageVariables(folder, styles);
  const colorIn = (variables: Map<string, string>): string | undefined =>
    (styles.variables?.color ?? []).map((name) => asColor(resolved(name, variables))).find(Boolean);
  const [inLight, inDark] = [colorIn(light), colorIn(dark)];
  const color = inLight ?? inDark;
  return { ...(color && { color }), ...(inDark && inDark !== color && { color_dark: inDark }) };
}

const REFERENCE =
  /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)|#\{(\$[\w-]+)\}|(\$[\w-]+)/g;
const NO_COLOR = /^(?:inherit|initial|unset|revert|none|transparent|currentcolor)$|gradient\(/i;
const CHANNELS = /^\d+[\s,]+\d+[\s,]+\d+$/;
const MOST_REFERENCES = 8;

/** Some themes keep a colour as its three channels. */
function asColor(value: string | undefined): string | undefined {
  if (!value || NO_COLOR.test(value)) return undefined;
  return CHANNELS.test(value) ? `rgb(${value})` : value;
}

/** Undefined if it rests on a variable that only the tool's theme sets, or on itself. */
function resolved(name: string, variables: Map<string, string>, chain: string[] = []): string | undefined {
  if (chain.includes(name) || chain.length > MOST_REFERENCES) return undefined;
  return filled(variables.get(name), variables, [...chain, name]);
}

function filled(
  value: string | undefined,
  variables: Map<string, string>,
  chain: string[],
): string | undefined {
  let isKnown = true;
  const text = value?.replace(REFERENCE, (_, own, fallback, inner, sass) => {
    const replacement =
      resolved(own ?? inner ?? sass, variables, chain) ?? filled(fallback, variables, chain);
    isKnown &&= replacement !== undefined;
    return replacement ?? "";
  });
  return isKnown ? text?.replace(/\s+/g, " ").trim() : undefined;
}
