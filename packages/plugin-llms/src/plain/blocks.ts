import type { Block, Code, List, Table } from "@marquetry/core";
import { writeComponent } from "./components.ts";
import { codeSpan, footnoteLabel, type Relink, rawHtml, writeInlines } from "./inlines.ts";
import { hanging, quoted } from "./lines.ts";

/** Text that would start another kind of block, at the start of one of a paragraph's lines. */
const OPENS_A_BLOCK = /^( *)(?:(#{1,6}(?= |$)|[>+=-](?= |$|[=-]+$)|>)|(\d{1,9})(?=[.)](?: |$)))/gm;
const RULES = { left: ":--", center: ":-:", right: "--:" };

/**
 * A tree as GitHub's Markdown, for reading only. The `markdown` renderer keeps an author's spelling and proves
 * each piece by reading it back, which would cost a build several times its time.
 */
export function writeBlocks(nodes: Block[], relink: Relink, gap = "\n\n"): string {
  const texts = nodes.map((node, index) => writeBlock(node, relink, nodes[index - 1]));
  return texts.filter(Boolean).join(gap);
}

function writeBlock(node: Block, relink: Relink, above: Block | undefined): string {
  if (node.data?.private || node.data?.unpublished) return "";
  switch (node.type) {
    case "paragraph":
    case "title":
      return writeInlines(node.children, relink)
        .trim()
        .replace(OPENS_A_BLOCK, (_, _indent, sign, digits) => (sign ? `\\${sign}` : `${digits}\\`));
    case "heading":
      return `${"#".repeat(node.depth)} ${writeInlines(node.children, relink).trim().replace(/\\?\n/g, " ")}`;
    case "thematicBreak":
      return "***";
    case "blockquote":
      return quoted(writeBlocks(node.children, relink));
    case "list":
      return (above?.type === "list" ? "<!-- -->\n\n" : "") + writeList(node, relink);
    case "code":
      return writeCode(node);
    case "math":
      return `$$\n${node.value}\n$$`;
    case "html":
      return rawHtml(node.value, relink).trim();
    case "table":
      return writeTable(node, relink);
    case "definition":
      return "";
    case "footnoteDefinition":
      return hanging(`[^${footnoteLabel(node.identifier)}]: `, writeBlocks(node.children, relink), 4);
    case "component":
      return writeComponent(node, relink, (blocks) => writeBlocks(blocks, relink));
  }
}

function writeList({ children, ordered, start, spread }: List, relink: Relink): string {
  const items = children.map((item, index) => {
    const box = item.checked === null ? "" : `[${item.checked ? "x" : " "}] `;
    const isTight =
      !spread && item.children.every(({ type }, at) => type === (at === 0 ? "paragraph" : "list"));
    const text =
      box + writeBlocks(item.children, relink, isTight && item.children.length < 3 ? "\n" : "\n\n");
    return hanging(ordered ? `${(start ?? 1) + index}. ` : "- ", text);
  });
  return items.join(spread ? "\n\n" : "\n");
}

function writeCode({ value, lang, props }: Code): string {
  const longest = (value.match(/^ {0,3}`{3,}/gm) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  const title = typeof props?.title === "string" && props.title ? `${codeSpan(props.title)}\n\n` : "";
  return `${title}${fence}${lang?.replaceAll("`", "") ?? ""}\n${value}\n${fence}`;
}

function writeTable({ children, align }: Table, relink: Relink): string {
  const rows = children.map((row) =>
    row.children.map((cell) =>
      writeInlines(cell.children, relink).replace(/\\?\n/g, "<br>").replaceAll("|", "\\|"),
    ),
  );
  const rule = (rows[0] ?? []).map((_, index) => (align[index] ? RULES[align[index]] : "---"));
  return rows
    .toSpliced(1, 0, rule)
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
