import { defaultKeymap, isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { type ChangeSet, type EditorState, Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, placeholder, type ViewUpdate } from "@codemirror/view";
import type { Diagnostic } from "@marquetry/core";
import type { Analysis, State } from "../../analysis/messages.ts";
import { colouring, createCodeView, replacing } from "./code-view.ts";
import { type Switch, switched, switchesIn, undoFromAnywhere, undoHistory } from "./undo.ts";

interface Edit {
  /** The text, and after Undo or Redo the dialects that go with it. */
  changes: Partial<State>;
  /** All of the old text was replaced. */
  isAnotherText: boolean;
}

export class SourceEditor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, onEdit: (edit: Edit) => void) {
    this.#view = createCodeView(parent, "Source", [
      undoHistory,
      // Tab is left unbound, so that it leaves the editor.
      keymap.of(defaultKeymap),
      highlightActiveLine(),
      placeholder("Type or paste Markdown in any dialect"),
      EditorView.updateListener.of((update) => {
        const loaded = update.transactions.some((transaction) => transaction.isUserEvent("load"));
        if (update.docChanged && !loaded) onEdit(editOf(update));
      }),
    ]);
    undoFromAnywhere(this.#view);
  }

  /** The text with its cursor and its Undo. */
  get snapshot(): EditorState {
    return this.#view.state;
  }

  restore(snapshot: EditorState): void {
    this.#view.setState(snapshot);
    this.#view.dispatch({ scrollIntoView: true });
  }

  /** Returns the text as the editor holds it, with `\n` for every line end. Without `undo`, it cannot be undone. */
  load(text: string, undo?: Switch): string {
    this.#view.dispatch({
      ...replacing(this.#view, text),
      selection: { anchor: 0 },
      scrollIntoView: true,
      userEvent: "load",
      effects: undo ? switched.of(undo) : [],
      annotations: undo ? isolateHistory.of("full") : Transaction.addToHistory.of(false),
    });
    return this.#view.state.doc.toString();
  }

  annotate({ sourceSpans, diagnostics }: Analysis): void {
    const underlines = diagnostics.map((diagnostic) => {
      const from = this.#offsetOf(diagnostic);
      const { to } = this.#view.state.doc.lineAt(from);
      return { from, to, severity: diagnostic.severity, message: `${diagnostic.message} ${diagnostic.hint}` };
    });
    // The list of problems takes its room from the editor, and must not cover the line being typed.
    const keepCursor = { scrollIntoView: this.#view.hasFocus };
    this.#view.dispatch(colouring(sourceSpans), setDiagnostics(this.#view.state, underlines), keepCursor);
  }

  goTo(diagnostic: Diagnostic): void {
    const anchor = this.#offsetOf(diagnostic);
    this.#view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    this.#view.focus();
  }

  #offsetOf({ line, column }: Diagnostic): number {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    return Math.max(from, Math.min(from + column - 1, to));
  }
}

function editOf({ state, startState, changes, transactions }: ViewUpdate): Edit {
  const dialects = transactions.flatMap(switchesIn).at(-1)?.to;
  return {
    changes: { ...dialects, text: state.doc.toString() },
    isAnotherText: replacedLength(changes) >= startState.doc.length,
  };
}

function replacedLength(changes: ChangeSet): number {
  let length = 0;
  changes.iterChangedRanges((from, to) => {
    length += to - from;
  });
  return length;
}
