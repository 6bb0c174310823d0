export interface Size {
  columns: number;
  rows: number;
}

/** A part of the screen. `top` and `left` count from 0. */
export interface Area extends Size {
  top: number;
  left: number;
}

export interface Layout {
  /** All but the progress bar and the status line. */
  body: Area;
  slide: Area;
  /** The frame around the notes, and the room inside it. */
  notes?: { frame: Area; text: Area };
}

const FOOTER_ROWS = 2;
/** Longer lines are hard to follow. */
const WIDEST_TEXT = 100;
const NARROWEST_SIDE_BY_SIDE = 100;
const NOTES_SHARE = 0.4;

export function layoutOf(size: Size, showsNotes: boolean): Layout {
  const body = { top: 0, left: 0, columns: size.columns, rows: Math.max(1, size.rows - FOOTER_ROWS) };
  if (!showsNotes) return { body, slide: withMargins(body) };
  const [stage, frame] = size.columns >= NARROWEST_SIDE_BY_SIDE ? sideBySide(body) : stacked(body);
  return { body, slide: withMargins(stage), notes: { frame, text: inset(frame, 1, 2) } };
}

export function centredIn(area: Area, { columns, rows }: Size): Area {
  return inset(area, Math.max(0, (area.rows - rows) / 2), Math.max(0, (area.columns - columns) / 2));
}

export function inset(area: Area, rows: number, columns: number): Area {
  return {
    top: area.top + Math.floor(rows),
    left: area.left + Math.floor(columns),
    rows: Math.max(1, area.rows - 2 * rows),
    columns: Math.max(1, area.columns - 2 * columns),
  };
}

function withMargins(area: Area): Area {
  const side = Math.max(area.columns >= 60 ? 3 : 1, (area.columns - WIDEST_TEXT) / 2);
  const above = area.rows >= 30 ? 2 : area.rows >= 8 ? 1 : 0;
  return { ...inset(area, 0, side), top: area.top + above, rows: area.rows - above };
}

function sideBySide(area: Area): [Area, Area] {
  const columns = Math.round(area.columns * NOTES_SHARE);
  const left = area.columns - columns;
  return [
    { ...area, columns: left },
    { ...area, left, columns },
  ];
}

function stacked(area: Area): [Area, Area] {
  const rows = Math.round(area.rows * NOTES_SHARE);
  const top = area.rows - rows;
  return [
    { ...area, rows: top },
    { ...area, top, rows },
  ];
}
