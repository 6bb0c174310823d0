import type { SiteFolder, SiteSettings, ToolStyles } from "@marquetry/site-model";

/** `color` and `color_dark`, for a tool that keeps them only in a variable of its stylesheets. */
export function colorFromStyles(
  folder: SiteFolder,
  styles: ToolStyles,
): Pick<SiteSettings, "color" | "color_dark"> {
  const { light, dark } = variablesOf(folder, styles);
  const colorIn = (variables: Map<string, string>): string | undefined =>
    (styles.variables?.color ?? []).map((name) => resolved(name, variables)).find(Boolean);
  const [inLight, inDark] = [colorIn(light), colorIn(dark)];
  const color = inLight ?? inDark;
  return { ...(color && { color }), ...(inDark && inDark !== color && { color_dark: inDark }) };
}

const TOKEN = /\/\*.*?\*\/|(?<![:"'(])\/\/[^\n]*|"[^"\n]*"|'[^'\n]*'|[{};]|[^{};"'/]+|./gs;
const DECLARATION = /^\s*(--[\w-]+|\$[\w-]+)\s*:\s*(.*?)\s*(?:!\w+\s*)?$/s;
const AT_THE_TOP = /^(?:@layer\b.*|(?::root|html|body|&|\*|::backdrop|\[data-[^\]]*\]|[\s,>])*)$/;
const MOST_REFERENCES = 10;

/** The variables that are set for the whole page, in each scheme. Sass's plain variables are read too. */
function variablesOf(folder: SiteFolder, styles: ToolStyles): Record<"light" | "dark", Map<string, string>> {
  const found = { both: new Map<string, string>(), light: new Map(), dark: new Map() };
  for (const file of styles.files) {
    const open: string[] = [];
    let text = "";
    for (const [token] of (folder.has(file) ? (folder.readText(file) ?? "") : "").matchAll(TOKEN)) {
      if (!"{};".includes(token)) {
        if (!/^\/[/*]/.test(token)) text += token;
        continue;
      }
      const [, name, value] = token === "{" ? [] : (DECLARATION.exec(text) ?? []);
      const scheme = name && schemeOf(open, styles);
      if (name && value && scheme) found[scheme].set(name, value);
      if (token === "{") open.push(text.trim());
      if (token === "}") open.pop();
      text = "";
    }
  }
  return { light: new Map([...found.both, ...found.light]), dark: new Map([...found.both, ...found.dark]) };
}

/** Undefined for a rule that holds only for a part of the page, or for some screens. */
function schemeOf(selectors: string[], styles: ToolStyles): "both" | "light" | "dark" | undefined {
  let scheme: "both" | "light" | "dark" = "both";
  for (const written of selectors) {
    let selector = written.replace(/["']/g, "").replace(/:not\([^)]*\)/g, "");
    for (const name of ["dark", "light"] as const) {
      const marks = [styles[name]?.replace(/["']/g, ""), `@media (prefers-color-scheme: ${name})`];
      const mark = marks.find((one) => one && selector.includes(one));
      if (!mark) continue;
      // In a list, a selector without the mark holds for both schemes.
      if (selector.split(",").every((part) => part.includes(mark))) scheme = name;
      selector = selector.replaceAll(mark, "");
    }
    if (!selector.split(",").some((part) => AT_THE_TOP.test(part.trim()))) return undefined;
  }
  return scheme;
}

/** Undefined if it rests on a variable that only the tool's theme sets. */
function resolved(name: string, variables: Map<string, string>, depth = 0): string | undefined {
  let isKnown = depth < MOST_REFERENCES;
  const value = variables
    .get(name)
    ?.replace(
      /var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)|#\{(\$[\w-]+)\}|(\$[\w-]+)/g,
      (_, own, fallback, inner, sass) => {
        const replacement = isKnown
          ? (resolved(own ?? inner ?? sass, variables, depth + 1) ?? fallback)
          : undefined;
        isKnown &&= replacement !== undefined;
        return replacement ?? "";
      },
    );
  return isKnown ? value?.trim() : undefined;
}
