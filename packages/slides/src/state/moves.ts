import type { Outline, State } from "./state.ts";

/** A move may overshoot: the state is settled afterwards. */
export type Move = (state: State, outline: Outline) => State;

const END = Number.POSITIVE_INFINITY;

export function toSlide(state: State, slide: number, step = 0): State {
  return { ...state, slide, step, scroll: 0, notesScroll: 0, showsMatches: false };
}

export const next: Move = (state, outline) => {
  if (state.step + 1 < outline.stepsOf(state.slide)) {
    // Scrolls to what is new, but never past its start.
    const { slide: hidden, page } = outline.roomOf(state);
    return { ...state, step: state.step + 1, scroll: hidden + page - 1 };
  }
  return state.slide + 1 < outline.slideCount ? toSlide(state, state.slide + 1) : state;
};

export const previous: Move = (state) => {
  if (state.step > 0) return { ...state, step: state.step - 1 };
  return state.slide > 0 ? toSlide(state, state.slide - 1, END) : state;
};

export function scrollBy(lines: number): Move {
  return (state) => ({ ...state, scroll: state.scroll + lines });
}

export function scrollNotesBy(lines: number): Move {
  return (state) => ({ ...state, notesScroll: state.notesScroll + lines });
}

/** These two are the keys of a remote control, so they pass over nothing. */
export const pageDown: Move = (state, outline) => {
  const { slide: hidden, page } = outline.roomOf(state);
  return (state.scroll < hidden ? scrollBy(Math.max(1, page - 2)) : next)(state, outline);
};

export const pageUp: Move = (state, outline) => {
  const { page } = outline.roomOf(state);
  return (state.scroll > 0 ? scrollBy(-Math.max(1, page - 2)) : previous)(state, outline);
};

/** `skip` is 0 to look at the current slide first. */
export function toMatch(direction: 1 | -1, skip: number = direction): Move {
  return (state, outline) => {
    if (state.query === "") return { ...state, message: "Press / to search" };
    const place = outline.find(state.query, { ...state, slide: state.slide + skip }, direction);
    if (!place) return { ...state, showsMatches: false, message: `No slide has "${state.query}"` };
    const step = place.slide === state.slide ? Math.max(place.step, state.step) : place.step;
    return { ...toSlide(state, place.slide, step), scroll: place.scroll, showsMatches: true };
  };
}
