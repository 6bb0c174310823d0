import { patternOf } from "../deck/search.ts";
import type { State } from "../state/state.ts";
import { clipped, plain, widthOf, withMatchesMarked } from "./cells.ts";
import { creditsOf } from "./credits.ts";
import { helpLines } from "./help.ts";
import type { Ink } from "./ink.ts";
import { type Area, centredIn, inset } from "./layout.ts";
import type { Drawing } from "./pictures.ts";
import type { Stage } from "./stage.ts";

/** Text at a place on the screen, which counts from 0. */
export interface Piece {
  row: number;
  column: number;
  text: string;
}

/** Everything above the footer. */
export function bodyPieces(stage: Stage, state: State): Piece[] {
  if (state.mode === "help") return help(stage, state);
  return [...(titleSlide(stage, state) ?? slide(stage, state)), ...notes(stage, state)];
}

function slide(stage: Stage, state: State): Piece[] {
  const area = stage.layout(state).slide;
  const { lines, pictures } = stage.slide(state);
  const bar = { ...area, left: Math.min(area.left + area.columns + 1, stage.size.columns - 1) };
  return [
    ...pane({ lines: marked(lines, state), pictures }, area, state.scroll),
    ...scrollBar(stage.ink, bar, lines.length, state.scroll),
  ];
}

/** Stands in the middle. It is placed by its last step, so that nothing moves as it is revealed. */
function titleSlide(stage: Stage, state: State): Piece[] | undefined {
  if (!stage.isTitle(state.slide)) return undefined;
  const area = stage.layout(state).slide;
  const whole = stage.slide({ ...state, step: stage.stepsOf(state.slide) - 1 });
  const credits = state.slide === 0 ? creditsOf(stage.show.deck.frontmatter) : [];
  const byline = credits.length > 0 ? ["", clipped(stage.ink.dim(credits.join(" · ")), area.columns)] : [];
  const all = [...whole.lines, ...byline];
  if (all.length > area.rows || whole.pictures.size > 0) return undefined;

  const shown = marked(stage.slide(state).lines, state);
  const lines = [...whole.lines.map((_, index) => shown[index] ?? ""), ...byline];
  const columns = Math.max(...all.map((line) => widthOf(plain(line).trimEnd())));
  return pane({ lines, pictures: new Map() }, centredIn(area, { columns, rows: all.length }), 0);
}

function notes(stage: Stage, state: State): Piece[] {
  const areas = stage.layout(state).notes;
  if (!areas || areas.frame.rows < 3) return [];
  const { ink } = stage;
  const drawing = stage.notes(state);
  const shown =
    drawing.lines.length > 0 ? drawing : { ...drawing, lines: [ink.dim("This slide has no notes.")] };
  const title = drawing.lines.length > areas.text.rows ? "Notes · ] [ scroll" : "Notes";
  return [
    ...box(ink, areas.frame, title),
    ...pane(shown, areas.text, state.notesScroll),
    ...scrollBar(ink, rightEdge(areas.frame), drawing.lines.length, state.notesScroll),
  ];
}

function help(stage: Stage, state: State): Piece[] {
  const { body } = stage.layout(state);
  const lines = helpLines(stage.ink);
  const frame = centredIn(body, { columns: Math.max(...lines.map(widthOf)) + 6, rows: lines.length + 4 });
  const area = centredIn(inset(frame, 1, 3), { columns: frame.columns, rows: lines.length });
  const fitted = lines.map((line) => clipped(line, area.columns));
  return [
    ...box(stage.ink, frame, "Keys"),
    ...pane({ lines: fitted, pictures: new Map() }, area, state.helpScroll),
    ...scrollBar(stage.ink, rightEdge(frame), lines.length, state.helpScroll),
  ];
}

function marked(lines: string[], { showsMatches, query }: State): string[] {
  return showsMatches ? lines.map((line) => withMatchesMarked(line, patternOf(query))) : lines;
}

/** A picture cannot be cut, so it is drawn only while all of it is in view. */
function pane({ lines, pictures }: Drawing, area: Area, scroll: number): Piece[] {
  const text = lines
    .slice(scroll, scroll + area.rows)
    .map((line, index) => ({ row: area.top + index, column: area.left, text: line }));
  const drawn = [...pictures].flatMap(([line, { column, rows, sequence, alt }]) => {
    const top = Math.max(line, scroll);
    const rowsInView = Math.min(line + rows, scroll + area.rows) - top;
    if (rowsInView <= 0) return [];
    const shown = rowsInView === rows ? sequence : clipped(alt, area.columns - column);
    return [{ row: area.top + top - scroll, column: area.left + column, text: shown }];
  });
  return [...text, ...drawn];
}

function scrollBar(ink: Ink, { top, left, rows }: Area, length: number, scroll: number): Piece[] {
  if (length <= rows) return [];
  const thumb = Math.max(1, Math.floor((rows * rows) / length));
  const start = Math.round(((rows - thumb) * scroll) / (length - rows));
  return Array.from({ length: rows }, (_, row) => ({
    row: top + row,
    column: left,
    text: row >= start && row < start + thumb ? ink.accent("┃") : ink.faint("│"),
  }));
}

function rightEdge(frame: Area): Area {
  return { ...inset(frame, 1, 0), left: frame.left + frame.columns - 1 };
}

function box(ink: Ink, { top, left, rows, columns }: Area, title: string): Piece[] {
  const inner = Math.max(0, columns - 2);
  const label = clipped(` ${title} `, inner - 1);
  const lines = [
    ink.faint("╭─") +
      ink.accent(label) +
      ink.faint(`${"─".repeat(Math.max(0, inner - 1 - widthOf(label)))}╮`),
    ...Array.from({ length: rows - 2 }, () => ink.faint(`│${" ".repeat(inner)}│`)),
    ink.faint(`╰${"─".repeat(inner)}╯`),
  ];
  return lines.map((text, index) => ({ row: top + index, column: left, text }));
}
