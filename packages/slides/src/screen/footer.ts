import type { State } from "../state/state.ts";
import { clipped, widthOf } from "./cells.ts";
import { creditsOf, pagingOf } from "./credits.ts";
import type { Piece } from "./frame.ts";
import type { Stage } from "./stage.ts";

export interface Status {
  /** The deck's file name. */
  name: string;
  seconds: number;
  /** Stays until it is mended. */
  problem?: string;
}

const GAP = "  ";
const MOST_DOTS = 8;

/** The progress bar and the status line. */
export function footerPieces(stage: Stage, state: State, status: Status): Piece[] {
  const { columns, rows } = stage.size;
  const room = Math.max(0, columns - 2);
  const notice = noticeOf(stage, state, status);
  const right = clipped(position(stage, state, status, room >= 60 && !notice), room);
  const leftRoom = room - widthOf(right) - GAP.length;
  const left = clipped(notice ?? about(stage, status, leftRoom), leftRoom);
  return [
    { row: rows - 2, column: 0, text: progressBar(stage, state) },
    { row: rows - 1, column: 1, text: left + " ".repeat(room - widthOf(left) - widthOf(right)) + right },
  ].filter(({ row }) => row > 0);
}

function progressBar(stage: Stage, { slide, step }: State): string {
  const { ink, size, slideCount } = stage;
  const done = Math.round((size.columns * (slide + (step + 1) / stage.stepsOf(slide))) / slideCount);
  return ink.accent("━".repeat(done)) + ink.faint("─".repeat(size.columns - done));
}

function noticeOf({ ink }: Stage, { mode, typed, message }: State, { problem }: Status): string | undefined {
  if (mode === "search") return `${ink.accent("Search:")} ${ink.text(typed)}${ink.accent("▏")}`;
  if (mode === "number") return `${ink.accent("Go to slide:")} ${typed}${ink.accent("▏")}`;
  if (mode === "help") return ink.dim("Any key closes this help");
  const notice = message ?? problem;
  return notice && ink.warning(notice);
}

/** As many facts as fit whole, the first of them in any case. */
function about({ ink, show }: Stage, { name }: Status, room: number): string {
  const facts = [...creditsOf(show.deck.frontmatter), show.theme.name];
  const line = (): string => ink.text(name) + ink.dim(facts.map((fact) => ` · ${fact}`).join(""));
  while (facts.length > 0 && widthOf(line()) > room) facts.pop();
  return line();
}

function position(stage: Stage, state: State, { seconds }: Status, hasRoom: boolean): string {
  const { ink, show, slideCount } = stage;
  const hasMore = state.mode !== "help" && state.scroll < stage.roomOf(state).slide;
  const parts = [
    hasMore && ink.warning("↓ more"),
    stage.stepsOf(state.slide) > 1 && ink.accent(steps(state.step + 1, stage.stepsOf(state.slide))),
    ink.text(pagingOf(show.deck.frontmatter, state.slide, slideCount)),
    ink.dim(clock(seconds)),
    hasRoom && ink.dim("? help"),
  ];
  return parts.filter(Boolean).join(GAP);
}

function steps(shown: number, count: number): string {
  return count > MOST_DOTS ? `step ${shown}/${count}` : "●".repeat(shown) + "○".repeat(count - shown);
}

function clock(seconds: number): string {
  const twoDigits = (value: number): string => `${Math.floor(value) % 60}`.padStart(2, "0");
  const hours = Math.floor(seconds / 3600);
  return `${hours > 0 ? `${hours}:` : ""}${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}
