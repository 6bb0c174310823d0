/** Slides and steps count from 0. `scroll` is the number of lines above the screen. */
export interface Place {
  slide: number;
  step: number;
  scroll: number;
}

export interface State extends Place {
  mode: "slides" | "help" | "search" | "number";
  /** What has been typed at the prompt of `search` or `number`. */
  typed: string;
  /** The last search, and whether its matches are marked. */
  query: string;
  showsMatches: boolean;
  showsNotes: boolean;
  notesScroll: number;
  helpScroll: number;
  /** Shown in the status line until the next key. */
  message?: string;
  hasQuit: boolean;
}

/** What the keys need to know of the deck, as it is laid out on this screen. */
export interface Outline {
  readonly slideCount: number;
  stepsOf(slide: number): number;
  /** How far each pane can scroll, and how many lines of the slide fit. */
  roomOf(state: State): { slide: number; notes: number; help: number; page: number };
  /** The first match from a slide on, in either direction and round the end. */
  find(query: string, from: State, direction: 1 | -1): Place | undefined;
}

export const START: State = {
  slide: 0,
  step: 0,
  scroll: 0,
  mode: "slides",
  typed: "",
  query: "",
  showsMatches: false,
  showsNotes: false,
  notesScroll: 0,
  helpScroll: 0,
  hasQuit: false,
};

/** The nearest state that exists, after a move, a resize or a reload. */
export function settled(state: State, outline: Outline): State {
  const slide = clamp(state.slide, outline.slideCount - 1);
  const placed = { ...state, slide, step: clamp(state.step, outline.stepsOf(slide) - 1) };
  const room = outline.roomOf(placed);
  return {
    ...placed,
    scroll: clamp(state.scroll, room.slide),
    notesScroll: clamp(state.notesScroll, room.notes),
    helpScroll: clamp(state.helpScroll, room.help),
  };
}

function clamp(value: number, most: number): number {
  return Math.max(0, Math.min(value, most));
}
