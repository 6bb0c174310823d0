import { BINDINGS } from "./bindings.ts";
import { toMatch, toSlide } from "./moves.ts";
import { type Outline, type State, settled } from "./state.ts";

const DIGIT = /^\d$/;

/** The state after a key, which is a typed character or a name such as `left` or `ctrl+c`. */
export function press(before: State, key: string, outline: Outline): State {
  if (key === "ctrl+c") return { ...before, hasQuit: true };
  const state = { ...before, message: undefined };
  return settled(MODES[state.mode](state, key, outline), outline);
}

const MODES: Record<State["mode"], (state: State, key: string, outline: Outline) => State> = {
  slides(state, key, outline) {
    if (DIGIT.test(key)) return { ...state, mode: "number", typed: key };
    // Whoever wants the marks gone must not lose the talk.
    if (key === "escape" && state.showsMatches) return { ...state, showsMatches: false };
    return BINDINGS.find(({ keys }) => keys.includes(key))?.move(state, outline) ?? state;
  },

  help(state, key, outline) {
    const lines = key === "down" ? 1 : key === "up" ? -1 : 0;
    if (lines !== 0 && outline.roomOf(state).help > 0)
      return { ...state, helpScroll: state.helpScroll + lines };
    return { ...state, mode: key === "q" ? state.mode : "slides", hasQuit: key === "q" };
  },

  search(state, key, outline) {
    if (key !== "enter") return edited(state, key);
    const typed = state.typed.trim();
    const search = typed ? toMatch(1, 0) : toMatch(1);
    return search({ ...state, mode: "slides", query: typed || state.query }, outline);
  },

  number(state, key, outline) {
    if (DIGIT.test(key) || key === "backspace") return edited(state, key);
    const closed: State = { ...state, mode: "slides" };
    if (key === "escape") return closed;
    if (!["enter", "g", "G"].includes(key)) return MODES.slides(closed, key, outline);
    if (state.typed === "") return closed;
    const number = Number(state.typed);
    if (number >= 1 && number <= outline.slideCount) return toSlide(closed, number - 1);
    return { ...closed, message: `There is no slide ${state.typed}: the last is ${outline.slideCount}` };
  },
};

function edited(state: State, key: string): State {
  if (key === "escape" || (key === "backspace" && state.typed === "")) return { ...state, mode: "slides" };
  if (key === "backspace") return { ...state, typed: [...state.typed].slice(0, -1).join("") };
  if (key === "ctrl+u") return { ...state, typed: "" };
  return [...key].length === 1 ? { ...state, typed: state.typed + key } : state;
}
