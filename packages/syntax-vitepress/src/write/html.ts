import { escapeHtml, type HtmlToken, htmlTokens, isPlaceholderTag } from "@marquetry/core/kit";

/** The `src` of a picture or film that Vite would take for the name of a package. */
const BARE_SOURCE = /(\s(?:src|poster)=["'])(?![a-z][\w+.-]*:|\.{0,2}\/|[#"'])/gi;

/** Raw HTML as Vue's compiler accepts it: every element closed, no `{{` to fill in, and no script to run in the build. */
export function htmlForVue(html: string, unpaired: ReadonlySet<number>, isBlock: boolean): string {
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
      output += endAlone(token.name) + withOwnSources(tag, token);
      open.push(token);
    } else if (token.kind === "close" && !isAlone) {
      output += endAlone() + tag;
      open.pop();
    } else if (token.kind !== "close") output += withOwnSources(tag, token);
  }
  return output + asText(html.slice(at)) + endAlone();
}

const asText = (text: string): string =>
  text.replace(/\{(?=\{)/g, "&#123;").replace(/<(?=[A-Za-z/])/g, "&lt;");

/** A style that opens a block is moved out of the page's template by VitePress itself. */
function isProgram({ name }: HtmlToken, index: number, isBlock: boolean): boolean {
  return /^script$/i.test(name) || (/^style$/i.test(name) && (index > 0 || !isBlock));
}

/** As text between the tags, the code would be escaped. */
function asComponent({ name, inside }: HtmlToken, code: string): string {
  const content = code.trim() === "" ? "" : ` v-html="${escapeHtml(JSON.stringify(code))}"`;
  return `<component is="${name.toLowerCase()}"${inside}${content}></component>`;
}

function withOwnSources(tag: string, { name }: HtmlToken): string {
  return /^(?:img|video|source)$/i.test(name) ? tag.replace(BARE_SOURCE, "$1./") : tag;
}
