import { posix } from "node:path";
import type { SiteFolder, ToolStyles } from "@marquetry/site-model";

type Scheme = "light" | "dark";

const TOKEN = /url\([^"')]*\)|\/\*.*?\*\/|\/\/[^\n]*|"[^"\n]*"|'[^'\n]*'|#\{[^{}]*\}|[{};]|[^{};"'/#u]+|./gs;
const DECLARATION = /^\s*(--[\w-]+|\$[\w-]+)\s*:\s*(.*?)\s*(!\w+)?\s*$/s;
const IMPORT = /^\s*@(?:import|use|forward)\s+(?:url\()?["']?([^"')\s]+)/;
/** Attributes of the root, such as the name of a palette, hold for the whole page. */
const AT_THE_TOP =
  /^(?:@layer.*|@theme.*|@mediascreen|(?::root|:host|html|body|&|\*|::backdrop|\[data-[^\]]*\]|>)*)$/;

/** The variables that are set for the whole page, in each scheme. Sass's plain variables are read too. */
export function pageVariables(folder: SiteFolder, styles: ToolStyles): Record<Scheme, Map<string, string>> {
  const found = { both: new Map<string, string>(), light: new Map(), dark: new Map() };
  const seen = new Set<string>();

  function read(file: string | undefined): void {
    if (!file || seen.has(file) || !folder.has(file)) return;
    seen.add(file);
    for (const { text, within } of statementsOf(folder.quiet().readText(file) ?? "")) {
      const [, imported] = IMPORT.exec(text) ?? [];
      if (imported)
        read(spellingsOf(posix.join(posix.dirname(file), imported)).find((one) => folder.has(one)));
      const [, name, value, flag] = DECLARATION.exec(text) ?? [];
      const scheme = name && schemeOf(within, styles);
      if (!name || !value || !scheme) continue;
      if (flag !== "!default" || !found[scheme].has(name)) found[scheme].set(name, value);
    }
  }
  styles.files.forEach(read);
  return { light: new Map([...found.both, ...found.light]), dark: new Map([...found.both, ...found.dark]) };
}

function spellingsOf(path: string): string[] {
  const partial = posix.join(posix.dirname(path), `_${posix.basename(path)}`);
  return [path, `${path}.scss`, `${path}.css`, partial, `${partial}.scss`].filter((one) =>
    /\.s?css$/i.test(one),
  );
}

/** Each declaration or import, with the selectors and at-rules around it. */
function* statementsOf(css: string): Generator<{ text: string; within: string[] }> {
  const within: string[] = [];
  let text = "";
  for (const [token] of `${css}\n;`.matchAll(TOKEN)) {
    if (!["{", "}", ";"].includes(token)) {
      if (!/^\/[/*]/.test(token)) text += token;
      continue;
    }
    if (token === "{") within.push(text);
    else yield { text, within };
    if (token === "}") within.pop();
    text = "";
  }
}

const plain = (selector: string): string => selector.replace(/["'\s]/g, "");

/** Undefined for a rule that holds only for a part of the page, or for some screens. */
function schemeOf(within: string[], styles: ToolStyles): Scheme | "both" | undefined {
  let scheme: Scheme | "both" = "both";
  for (const list of within) {
    const schemes = new Set(
      plain(list)
        .split(",")
        .flatMap((selector) => schemeOfOne(selector, styles) ?? []),
    );
    const [only] = schemes;
    if (!only) return undefined;
    if (schemes.size === 1 && only !== "both") scheme = only;
  }
  return scheme;
}

function schemeOfOne(written: string, styles: ToolStyles): Scheme | "both" | undefined {
  let scheme: Scheme | "both" = "both";
  let selector = written.replace(/:(?:is|where)\(([^()]*)\)/g, "$1").replace(/^@media(?:screenand)?\(/, "(");
  for (const [name, other] of [["dark", "light"] as const, ["light", "dark"] as const]) {
    const marks = plain(styles[name] ?? "")
      .split(",")
      .map((mark) => mark.replace(/^(?:html|body|:root)/, ""));
    for (const mark of [...marks.filter(Boolean), `(prefers-color-scheme:${name})`]) {
      if (selector.includes(mark)) scheme = selector.includes(`:not(${mark})`) ? other : name;
      selector = selector.replaceAll(mark, "");
    }
  }
  return AT_THE_TOP.test(selector.replace(/:not\([^)]*\)/g, "")) ? scheme : undefined;
}
