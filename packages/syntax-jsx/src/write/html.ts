import {
  decodeEntities,
  type HtmlToken,
  htmlTokens,
  isPlaceholderTag,
  onOneLine,
  RAW_TEXT_ELEMENTS,
} from "@marquetry/core/kit";

const ATTRIBUTE = /([^\s=/"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const REACT_NAMES = new Map([
  ["class", "className"],
  ["for", "htmlFor"],
]);

export interface HtmlSetting {
  /** Where the tags start that have no partner. */
  unpaired: ReadonlySet<number>;
  /** Whether it is a block of its own, rather than one tag in a line of text. */
  isBlock: boolean;
  /** React wants `className`, and styles as objects. Astro takes HTML's own. */
  react: boolean;
}

/**
 * Raw HTML as MDX accepts it: every tag closed and every value quoted, with comments and braces in its
 * spelling.
 */
export function htmlAsJsx(html: string, setting: HtmlSetting): string {
  const tokens = htmlTokens(html);
  const apart = setting.isBlock ? tagsThatSpanLines(html, tokens, setting) : new Set<HtmlToken>();
  let output = "";
  let at = 0;
  let above: HtmlToken | undefined;
  for (const token of tokens) {
    const text = html.slice(at, token.start);
    const isRawText = above?.kind === "open" && RAW_TEXT_ELEMENTS.has(above.name.toLowerCase());
    const written = isRawText && text !== "" ? templateOf(text) : escapeText(text);
    const gap = between(
      written,
      above !== undefined && apart.has(above),
      token.start > 0 && apart.has(token),
    );
    output += gap + writeToken(token, html, setting);
    at = token.end;
    above = token;
  }
  const rest = escapeText(html.slice(at));
  return output + between(rest, rest.trim() !== "" && above !== undefined && apart.has(above), false);
}

/** The text between two tags, with a line end on each side that needs one. */
function between(text: string, breaksBefore: boolean, breaksAfter: boolean): string {
  const opened = breaksBefore && !/^[ \t]*\n/.test(text) ? `\n${text}` : text;
  const lastLine = opened.slice(opened.lastIndexOf("\n") + 1);
  const isBroken = opened.includes("\n") && lastLine.trim() === "";
  return breaksAfter && !isBroken ? `${opened}\n` : opened;
}

/** MDX pairs a tag that shares its line with text only within that paragraph, so these need lines of their own. */
function tagsThatSpanLines(html: string, tokens: HtmlToken[], { unpaired }: HtmlSetting): Set<HtmlToken> {
  const spanning: HtmlToken[][] = [];
  let open: HtmlToken[] = [];
  let at = 0;
  for (const token of tokens.filter(({ start }) => !unpaired.has(start))) {
    if (html.slice(at, token.end).includes("\n")) {
      spanning.push(open);
      open = [];
    }
    at = token.end;
    if (token.kind === "open") open.push(token);
    else if (token.kind === "close" && open.pop() === undefined) spanning.push([token]);
  }
  return new Set([...spanning.flat(), ...open]);
}

function writeToken(token: HtmlToken, html: string, { unpaired, react }: HtmlSetting): string {
  if (token.kind === "comment") return `{/*${token.inside.replaceAll("*/", "* /")}*/}`;
  // A capital would name a component, which the page does not have.
  const name = token.name.replace(/^[A-Z].*/, (whole) => whole.toLowerCase());
  const isAlone = unpaired.has(token.start);
  if (isAlone && token.kind === "close") return "";
  if (token.kind === "close") return `</${name}>`;
  if (isAlone && isPlaceholderTag(token)) return escapeText(html.slice(token.start, token.end));
  const attributes = [...token.inside.matchAll(ATTRIBUTE)].map(([, key = "", double, single, bare]) =>
    writeAttribute(key, double ?? single ?? bare, react),
  );
  return `<${name}${attributes.join("")}${isAlone || token.kind === "empty" ? " /" : ""}>`;
}

function writeAttribute(key: string, value: string | undefined, react: boolean): string {
  if (!/^[A-Za-z_][\w-]*(?::[\w-]+)?$/.test(key)) return "";
  const name = (react && REACT_NAMES.get(key)) || key;
  if (value === undefined) return ` ${name}`;
  if (react && name === "style") return ` style={${JSON.stringify(styleObject(decodeEntities(value)))}}`;
  return ` ${name}="${onOneLine(value).replaceAll('"', "&quot;")}"`;
}

function styleObject(css: string): Record<string, string> {
  const declarations = [...css.matchAll(/(?<![\w-])([\w-]+)\s*:((?:\([^)]*\)?|[^;])+)/g)];
  const camelCase = (name: string): string =>
    name.startsWith("--") ? name : name.replace(/-([a-z])/g, (_dash, letter: string) => letter.toUpperCase());
  return Object.fromEntries(declarations.map(([, name = "", value = ""]) => [camelCase(name), value.trim()]));
}

function escapeText(text: string): string {
  return text.replaceAll("<", "&lt;").replaceAll("{", "&#123;");
}

function templateOf(text: string): string {
  return `{\`${text.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\`}`;
}
