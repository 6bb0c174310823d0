import { history, historyKeymap, invertedEffects } from "@codemirror/commands";
import { type Extension, StateEffect, type Transaction } from "@codemirror/state";
import { type EditorView, keymap, runScopeHandlers } from "@codemirror/view";
import type { State } from "../../analysis/messages.ts";

export type Dialects = Partial<Pick<State, "dialect" | "target">>;

/** The dialects that changed together with the text, so that Undo and Redo take them along. */
export interface Switch {
  from: Dialects;
  to: Dialects;
}

const OUTSIDE = "outside";
export const switched = StateEffect.define<Switch>();

export const undoHistory: Extension = [
  history(),
  keymap.of(historyKeymap),
  keymap.of(
    historyKeymap.filter(({ key }) => !key?.endsWith("-u")).map((one) => ({ ...one, scope: OUTSIDE })),
  ),
  invertedEffects.of((transaction) =>
    switchesIn(transaction).map(({ from, to }) => switched.of({ from: to, to: from })),
  ),
];

export function switchesIn({ effects }: Transaction): Switch[] {
  return effects.flatMap((effect) => (effect.is(switched) ? [effect.value] : []));
}

/** After a sample is chosen the focus is on its menu, and the page has nothing else to undo. */
export function undoFromAnywhere(view: EditorView): void {
  document.addEventListener("keydown", (event) => {
    if (!view.hasFocus && runScopeHandlers(view, event, OUTSIDE)) event.preventDefault();
  });
}
