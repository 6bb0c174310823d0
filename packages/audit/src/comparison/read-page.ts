import { compile, selectAll, selectOne } from "css-select";
import { type AnyNode, type Document, type Element, isTag, isText } from "domhandler";
import { parseDocument } from "htmlparser2";
import { CONTENT, FURNITURE, LISTING, TOOL_ID, UNSEEN } from "./frames.ts";

/** What readers rely on in a page of the old site. */
export interface OldPage {
  links: string[];
  /** Undefined for a redirect, and for a list that the tool made. */
  content?: { ids: string[]; passages: string[] };
}

/** All that a page of the new site offers. */
export interface NewPage {
  redirect?: string;
  ids: Set<string>;
  passages: string[];
}

type Test = (element: Element) => boolean;

const isFurniture: Test = compile<AnyNode, Element>(FURNITURE);
const isUnseen: Test = compile<AnyNode, Element>(UNSEEN);
const INLINE = /^(?:a|abbr|b|cite|code|del|em|i|ins|kbd|mark|q|s|samp|small|span|strong|u|var|wbr)$/;
const BREAK = "\n";

export function readOldPage(html: string): OldPage {
  const document = parseDocument(html);
  const links = all("a[href]", document).map(({ attribs }) => attribs.href ?? "");
  if (redirectOf(document) !== undefined || selectOne(LISTING, document)) return { links };
  const roots = contentOf(document);
  const ids = roots.flatMap((root) => idsIn(root, isFurniture)).filter((id) => !TOOL_ID.test(id));
  return { links, content: { ids: [...new Set(ids)], passages: passagesIn(roots, isFurniture) } };
}

export function readNewPage(html: string): NewPage {
  const document = parseDocument(html);
  return {
    redirect: redirectOf(document),
    ids: new Set(document.children.flatMap((node) => idsIn(node, isUnseen))),
    passages: passagesIn(contentOf(document), isUnseen),
  };
}

function all(selector: string, document: Document): Element[] {
  return selectAll<AnyNode, Element>(selector, document);
}

function redirectOf(document: Document): string | undefined {
  const [refresh] = all('meta[http-equiv="refresh" i]', document);
  return /url\s*=\s*['"]?([^'"]+)/i.exec(refresh?.attribs.content ?? "")?.[1];
}

function contentOf(document: Document): AnyNode[] {
  for (const selector of CONTENT) {
    const found = all(`:is(${selector}):not(:is(${selector}) *)`, document);
    if (found.length > 0) return found;
  }
  return document.children;
}

function idsIn(node: AnyNode, isLeftOut: Test): string[] {
  if (!isTag(node) || isLeftOut(node)) return [];
  const own = [node.attribs.id, node.name === "a" ? node.attribs.name : undefined];
  return [...own.flatMap((id) => id || []), ...node.children.flatMap((child) => idsIn(child, isLeftOut))];
}

/** The text of each paragraph, cell, heading and line of code. */
function passagesIn(roots: AnyNode[], isLeftOut: Test): string[] {
  const textOf = (node: AnyNode): string => {
    if (isText(node)) return node.data;
    if (!isTag(node)) return "";
    if (isLeftOut(node)) return " ";
    const text = node.children.map(textOf).join("");
    return INLINE.test(node.name) ? text : BREAK + text + BREAK;
  };
  const lines = roots.map(textOf).join(BREAK).split(BREAK);
  return lines.map((line) => line.replace(/\s+/g, " ").trim()).filter(Boolean);
}
