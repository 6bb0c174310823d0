import { type Block, bodyOf, type Component, type Html, titleOf } from "@marquetry/core";

const BREAK = "---";
const BREAK_LINE = /^[ \t]*---[ \t]*$/m;
const VERBATIM_HTML = /<(?:!--|pre\b|script\b|style\b|textarea\b)/i;

/** The runs of blocks between lines of `---`. There is always one more run than there are such lines. */
export function splitAtBreaks(blocks: Block[]): Block[][] {
  let current: Block[] = [];
  const runs = [current];
  for (const block of blocks) {
    for (const [index, piece] of piecesOf(block).entries()) {
      if (index > 0) {
        current = [];
        runs.push(current);
      }
      for (const part of piece) current.push(part);
    }
  }
  return runs;
}

function piecesOf(block: Block): Block[][] {
  if (block.type === "thematicBreak" && (block.data?.rule ?? BREAK) === BREAK) return [[], []];
  if (block.type === "component") return piecesOfComponent(block);
  if (block.type === "html") return piecesOfHtml(block);
  return [[block]];
}

/** A component that spans a break goes on, under its title, on the next slide. */
function piecesOfComponent(component: Component): Block[][] {
  const isQuoted = component.data?.syntax === "alerts";
  if (component.name === "notes" || isQuoted) return [[component]];
  const runs = splitAtBreaks(bodyOf(component));
  if (runs.length === 1) return [[component]];
  const title = titleOf(component);
  return runs.map((run) =>
    run.length > 0 ? [{ ...component, children: title ? [title, ...run] : run }] : [],
  );
}

/** Raw HTML runs to the next blank line, so it takes in a `---` directly under it. */
function piecesOfHtml(html: Html): Block[][] {
  if (VERBATIM_HTML.test(html.value) || !BREAK_LINE.test(html.value)) return [[html]];
  return html.value
    .split(BREAK_LINE)
    .map((value) => (value.trim() ? [{ ...html, value: value.trim() }] : []));
}
