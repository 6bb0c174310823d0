import { plainText } from "../pages/plain-text.ts";
import { type EntryMarks, splitMarks } from "./entry-marks.ts";

/** One meaningful line of a navigation file. */
export interface NavigationLine {
  /** `text` is a line with neither a link nor a bullet. A `label` has only the bullet. */
  kind: "link" | "label" | "text" | "heading" | "divider";
  label: string;
  target: string;
  /** Bulleted `@section` and `@divider` lines, which nest as links do. */
  nested?: "section" | "divider";
  marks?: EntryMarks;
  bulleted: boolean;
  indent: number;
  line: number;
  column: number;
}

const BULLET = /^(?:[-*+]|\d{1,9}[.)])\s+/;
const DIVIDER = /^(?:@divider\b.*|-{3,}|\*{3,}|_{3,})$/;
const SECTION = /^@section(?:\s+|$)(?!@)/;
const LINK = /^\[((?:\\.|\[[^[\]]*\]|[^[\]\\])*)\]\(((?:[^()]|\([^()]*\))*)\)/;

/** The lines of a navigation file from `bodyStart` on, without blank lines and comments. */
export function readNavigationLines(text: string, bodyStart: number): NavigationLine[] {
  const blank = (hidden: string) => hidden.replace(/[^\r\n]/g, "");
  const visible =
    blank(text.slice(0, bodyStart)) + text.slice(bodyStart).replace(/<!--.*?(?:-->|$)/gs, blank);
  return visible.split(/\r\n?|\n/).flatMap((raw, index) => {
    const { content, marks } = splitMarks(raw.trim());
    if (!content) return [];
    const margin = raw.slice(0, raw.length - raw.trimStart().length);
    const bullet = BULLET.exec(content)?.[0] ?? "";
    const place = {
      ...(marks && { marks }),
      bulleted: bullet !== "",
      indent: margin.replaceAll("\t", "    ").length,
      line: index + 1,
      column: margin.length + bullet.length + 1,
    };
    return [{ ...place, ...readContent(content.slice(bullet.length), bullet !== "") }];
  });
}

function readContent(
  content: string,
  bulleted: boolean,
): Pick<NavigationLine, "kind" | "label" | "target" | "nested"> {
  const section = bulleted ? SECTION.exec(content)?.[0] : undefined;
  if (section) return { ...readContent(content.slice(section.length), true), nested: "section" };
  if (bulleted && content === "@divider") return { kind: "label", label: "", target: "", nested: "divider" };
  const link = LINK.exec(content);
  if (link) {
    const [, label = "", destination = ""] = link;
    const untitled = destination.trim().replace(/\s"[^"]*"$/, "");
    return { kind: "link", label: plainText(label), target: untitled.trim().replace(/^<(.*)>$/, "$1") };
  }
  if (DIVIDER.test(content)) return { kind: "divider", label: "", target: "" };
  const hashes = /^#+(?:\s|$)/.exec(content)?.[0];
  if (hashes) return { kind: "heading", label: plainText(content.slice(hashes.length)), target: "" };
  return { kind: bulleted ? "label" : "text", label: plainText(content), target: "" };
}
