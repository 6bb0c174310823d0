import { type Block, type Inline, textOf } from "@marquetry/core";
import { paragraphOf, plainText } from "../components/nodes.ts";
import type { Conversion } from "../conversion.ts";
import { sameMeaning } from "../target/same-meaning.ts";
import { escapeText, fewestEscapes } from "./escaping.ts";
import { joinText, lower, spellings } from "./lower.ts";
import { isPlainMarkdown } from "./plain-markdown.ts";
import { type Speller, spellNodes } from "./spell.ts";
import { joinTagLines } from "./tag-lines.ts";

/** Where inline text stands. A `line` is a title or label inside some marker. */
export type Place = "paragraph" | "heading" | "cell" | "line";

const AROUND: Record<Place, (text: string) => string> = {
  paragraph: (text) => text,
  heading: (text) => `# ${text}`,
  line: (text) => `# ${text} #`,
  cell: (text) => `| ${text.replaceAll("|", "\\|")} |\n|-|`,
};

export function writeInlines(given: Inline[], place: Place, conversion: Conversion, reserved = ""): string {
  const text = writeFaithfully(given, place, conversion, reserved);
  // Our reader of MDX is more lenient than the compiler, so it cannot be the judge of this.
  return place === "paragraph" && conversion.target.style.mdx ? joinTagLines(text) : text;
}

/** What to try when the author's own text does not read back, from the most legible to the least. */
const PRECAUTIONS: Partial<Speller>[] = [{}, { isGuarded: true }, { isGuarded: true, clearsWay: true }];

function writeFaithfully(given: Inline[], place: Place, conversion: Conversion, reserved: string): string {
  if (given.length === 0) return "";
  const nodes = lower(given, place !== "paragraph", conversion);
  const { text, readsBack } = bestSpelling(nodes, place, conversion, reserved);
  if (readsBack) return text;

  const node = given.find((child) => child.position) ?? paragraphOf(given);
  const parted = bestSpelling(partNeighbours(nodes), place, conversion, reserved);
  if (parted.readsBack) {
    conversion.lose(node, "two pieces of markup that touch", "a space is put between them");
    return parted.text;
  }
  conversion.lose(node, "the formatting of this text exactly", "it may read a little differently");
  return text;
}

/** Puts a space between two elements whose markers would run together, as those of two code spans do. */
function partNeighbours(nodes: Inline[]): Inline[] {
  const hasMarkers = (node: Inline | undefined): boolean =>
    node !== undefined && !["text", "html", "break"].includes(node.type);
  return nodes.flatMap((node, index) => {
    const isPlainParent = "children" in node && !spellings.has(node);
    const parted = isPlainParent ? { ...node, children: partNeighbours(node.children) } : node;
    return hasMarkers(node) && hasMarkers(nodes[index - 1]) ? [...plainText(" "), parted] : [parted];
  });
}

/**
 * Writes inline nodes so that the target reads them back as they are. There is no table of what to escape:
 * the target's reader judges each attempt, from the author's own text to one with everything spelled out.
 */
function bestSpelling(
  nodes: Inline[],
  place: Place,
  conversion: Conversion,
  reserved: string,
): { text: string; readsBack: boolean } {
  const { target } = conversion;
  const isOneLine = place !== "paragraph";
  const readsAs = (text: string, wanted: Inline[]): boolean => {
    const { blocks, isClean } = target.read(AROUND[place](text));
    return isClean && blocks.length === 1 && sameMeaning(inlinesOf(blocks[0]), wanted);
  };
  // A title may end its line, or be followed by its marker's punctuation.
  const works = (text: string): boolean =>
    readsAs(text, nodes) &&
    (place !== "line" || readsAs(`${text}.`, joinText([...nodes, ...plainText(".")])));
  const spell = (speller: Partial<Speller>): string =>
    spellNodes(nodes, {
      conversion,
      isOneLine,
      isHeading: place === "heading",
      text: (value) => value,
      ...speller,
    });

  const careful = spell({
    own: (node, isFirst) => ownText(node, isFirst, { place, reserved, readsAs }, conversion),
  });
  if (nodes.length === 0 || works(careful)) return { text: careful, readsBack: true };

  // A tag alone on a paragraph's first line would start a block of raw HTML.
  const joined = careful.replace(/^(<[^<>]*>)\s*\n\s*/, "$1&#10;");
  if (joined !== careful && works(joined)) return { text: joined, readsBack: true };

  for (const precautions of PRECAUTIONS) {
    const escaping = (characters: string): string =>
      spell({ ...precautions, text: (value) => escapeText(value, characters + reserved, target, false) });
    const characters = fewestEscapes(textOf(paragraphOf(nodes)), (candidate) => works(escaping(candidate)));
    if (characters !== undefined) return { text: escaping(characters), readsBack: true };
  }
  return { text: careful, readsBack: false };
}

function inlinesOf(block: Block | undefined): Inline[] | undefined {
  if (block?.type === "table") return block.children[0]?.children[0]?.children;
  return (block?.type === "paragraph" || block?.type === "heading") && !block.props
    ? block.children
    : undefined;
}

interface Setting {
  place: Place;
  reserved: string;
  readsAs(text: string, wanted: Inline[]): boolean;
}

/** One node as its author wrote it, with as few escapes added as the target needs. */
function ownText(
  node: Inline,
  isFirst: boolean,
  setting: Setting,
  { source, target }: Conversion,
): string | undefined {
  if (node.type === "break") {
    const written = source.cutInline(node);
    return written?.startsWith("  ") && !target.dialect.markdown.hardBreaks ? written : undefined;
  }
  const cut = source.cutInline(node);
  const written = setting.place === "cell" ? cut?.replaceAll("\\|", "|") : cut;
  // A node is tried between two stops, as if in a sentence. Text may itself start or end with a line end.
  const value = node.type === "text" ? node.value : "x";
  const before = isFirst && !/^\s/.test(value) ? "" : `.${/^\s/.test(value) ? "" : " "}`;
  const wanted = joinText([...plainText(before), node, ...plainText(".")]);
  const works = (text: string): boolean => setting.readsAs(`${before}${text}.`, wanted);

  if (node.type !== "text") {
    const isOffLimits = [...setting.reserved].some((character) => textOf(node).includes(character));
    const isKept = !isOffLimits && isPlainMarkdown(node, target);
    return written !== undefined && isKept && works(written) ? written : undefined;
  }
  for (const [text, isSource] of [
    [written, true],
    [node.value, false],
  ] as const) {
    if (text === undefined) continue;
    const spelled = (characters: string): string => {
      const escaped = escapeText(text, characters + setting.reserved, target, isSource);
      return setting.place === "paragraph" ? escaped : escaped.replaceAll("\n", "&#10;");
    };
    const characters = fewestEscapes(text, (candidate) => works(spelled(candidate)));
    if (characters !== undefined) return spelled(characters);
  }
  return undefined;
}
