import { escapeHtml, type HtmlToken, htmlTokens, isPlaceholderTag } from "@marquetry/core/kit";
import { ELEMENTS } from "../read/placeholders.ts";

/** A browser ends a paragraph at these. If Vue did not, the two would disagree on the page. */
const ENDS_PARAGRAPH = /^(?:blockquote|details|div|dl|figure|h[1-6]|ol|pre|section|table|ul)$/i;
const OBSOLETE = /^(?:acronym|big|center|font|marquee|nobr|strike|tt)$/i;
const ATTRIBUTE = /\s([^\s=/>"']+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]+))?/g;
/** The `src` of a picture or film that Vite would take for the name of a package. */
const BARE_SOURCE = /(\s(?:src|poster)=["'])(?![a-z][\w+.-]*:|\.{0,2}\/|[#"'])/gi;

/** Raw HTML as Vue's compiler accepts it: every element closed, no `{{` to fill in, and no script to run in the build. */
export function htmlForVue(
  html: string,
  unpaired: ReadonlySet<number>,
  isBlock: boolean,
  ownComponents: boolean,
): string {
  const tokens = htmlTokens(html);
  /** The elements that are open. Those with no end tag are ended where HTML would end them. */
  const open: HtmlToken[] = [];
  const endAlone = (name?: string): string => {
    const last = open.at(-1);
    if (!last || !unpaired.has(last.start) || (name !== undefined && last.name !== name)) return "";
    open.pop();
    return `</${last.name}>${endAlone(name)}`;
  };
  let output = "";
  let at = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.start < at) continue;
    output += asText(html.slice(at, token.start));
    const tag = html.slice(token.start, token.end);
    const isAlone = unpaired.has(token.start);
    const next = tokens[index + 1];
    at = token.end;
    if (token.kind === "open" && next && isProgram(token, index, isBlock)) {
      output += asComponent(token, html.slice(token.end, next.start));
      at = next.end;
    } else if (token.kind === "open" && isAlone && isPlaceholderTag(token))
      output += `&lt;${asText(tag.slice(1))}`;
    else if (token.kind === "open") {
      const ended = (ENDS_PARAGRAPH.test(token.name) ? endAlone("p") : "") + endAlone(token.name);
      const start = startTagForVue(tag, token);
      output +=
        ended + (passesForComponent(token, ownComponents) ? start.replace(/>$/, ' v-pre="">') : start);
      open.push(token);
    } else if (token.kind === "close" && !isAlone) {
      output += endAlone() + tag;
      open.pop();
    } else if (token.kind !== "close") output += startTagForVue(tag, token);
  }
  return output + asText(html.slice(at)) + endAlone();
}

const asText = (text: string): string =>
  text.replace(/\{(?=\{)/g, "&#123;").replace(/<(?=[A-Za-z/])/g, "&lt;");

/** Vue takes an element that it does not know for a component, and hides its content if there is none. */
function passesForComponent({ name, inside }: HtmlToken, ownComponents: boolean): boolean {
  const isUnknown = !ownComponents && name !== "component" && !ELEMENTS.has(name.toLowerCase());
  return (isUnknown || OBSOLETE.test(name)) && !/\sv-pre\b/.test(inside);
}

/** A style that opens a block is moved out of the page's template by VitePress itself. */
function isProgram({ name }: HtmlToken, index: number, isBlock: boolean): boolean {
  return /^script$/i.test(name) || (/^style$/i.test(name) && (index > 0 || !isBlock));
}

/** As text between the tags, the code would be escaped. */
function asComponent({ name, inside }: HtmlToken, code: string): string {
  const content = code.trim() === "" ? "" : ` v-html="${escapeHtml(JSON.stringify(code))}"`;
  return `<component is="${name.toLowerCase()}"${inside}${content}></component>`;
}

/** Vue stops at a repeated attribute, of which a browser takes the first. */
function startTagForVue(tag: string, { name, kind }: HtmlToken): string {
  if (kind === "comment") return tag;
  const seen = new Set<string>();
  const once = tag.replace(ATTRIBUTE, (attribute, key: string) =>
    !seen.has(key) && seen.add(key) ? attribute : "",
  );
  return /^(?:img|video|source)$/i.test(name) ? once.replace(BARE_SOURCE, "$1./") : once;
}
