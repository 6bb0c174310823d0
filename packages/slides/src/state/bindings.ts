import {
  type Move,
  next,
  pageDown,
  pageUp,
  previous,
  scrollBy,
  scrollNotesBy,
  toMatch,
  toSlide,
} from "./moves.ts";

interface Binding {
  /** A typed character, or a key's name. */
  keys: string[];
  move: Move;
  /** Its row on the help screen, which may speak for the binding after it too. */
  help?: [keys: string, meaning: string];
}

export const BINDINGS: Binding[] = [
  { keys: ["right", "j", " ", "n", "l", "enter"], move: next, help: ["→ j n Space", "Next step or slide"] },
  { keys: ["left", "k", "p", "h", "backspace"], move: previous, help: ["← k p", "Previous step or slide"] },
  { keys: ["down"], move: scrollBy(1), help: ["↓ ↑", "Scroll a tall slide"] },
  { keys: ["up"], move: scrollBy(-1) },
  { keys: ["pagedown"], move: pageDown, help: ["PgDn PgUp", "Scroll by a screen, then move on"] },
  { keys: ["pageup"], move: pageUp },
  { keys: ["g", "home"], move: (state) => toSlide(state, 0), help: ["g Home", "First slide"] },
  {
    keys: ["G", "end"],
    move: (state, outline) => toSlide(state, outline.slideCount - 1),
    help: ["G End", "Last slide"],
  },
  {
    keys: [":"],
    move: (state) => ({ ...state, mode: "number", typed: "" }),
    help: ["12 Enter", "Go to slide 12"],
  },
  {
    keys: ["/", "ctrl+f"],
    move: (state) => ({ ...state, mode: "search", typed: "" }),
    help: ["/ Ctrl+F", "Search"],
  },
  { keys: ["tab"], move: toMatch(1), help: ["Tab Shift+Tab", "Next or previous match"] },
  { keys: ["shift+tab"], move: toMatch(-1) },
  {
    keys: ["N"],
    move: (state) => ({ ...state, showsNotes: !state.showsNotes }),
    help: ["N", "Show or hide the notes"],
  },
  { keys: ["]"], move: scrollNotesBy(1), help: ["] [", "Scroll the notes"] },
  { keys: ["["], move: scrollNotesBy(-1) },
  { keys: ["?"], move: (state) => ({ ...state, mode: "help", helpScroll: 0 }), help: ["?", "This help"] },
  { keys: ["q", "escape"], move: (state) => ({ ...state, hasQuit: true }), help: ["q Esc Ctrl+C", "Quit"] },
];
