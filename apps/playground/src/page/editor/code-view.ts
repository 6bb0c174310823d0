import { type Extension, StateEffect, StateField, type TransactionSpec } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, lineNumbers } from "@codemirror/view";
import type { Span } from "../../analysis/messages.ts";

const setSpans = StateEffect.define<Span[]>();

/** Between two answers of the worker, the old colours move with the text. */
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, { effects, changes, newDoc }) {
    const spans: Span[] | undefined = effects.find((effect) => effect.is(setSpans))?.value;
    if (!spans) return current.map(changes);
    const marks = spans
      .filter(({ from, to }) => from < to && to <= newDoc.length)
      .map(({ from, to, classes }) => Decoration.mark({ class: classes }).range(from, to));
    return Decoration.set(marks, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Numbered, wrapped and coloured lines. */
export function createCodeView(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
  return new EditorView({
    parent,
    extensions: [lineNumbers(), EditorView.lineWrapping, colours, attributes, extensions],
  });
}

export function colouring(spans: Span[]): TransactionSpec {
  return { effects: setSpans.of(spans) };
}

export function replacing(view: EditorView, text: string): TransactionSpec {
  return { changes: { from: 0, to: view.state.doc.length, insert: text } };
}
