import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, placeholder } from "@codemirror/view";
import type { Diagnostic } from "@marquetry/core";
import type { Analysis } from "../../analysis/messages.ts";
import { colouring, createCodeView, replacing } from "./code-view.ts";

export class SourceEditor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, onEdit: (text: string) => void) {
    this.#view = createCodeView(parent, "Source", [
      history(),
      // Tab is left unbound, so that it leaves the editor.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      highlightActiveLine(),
      placeholder("Type or paste Markdown in any dialect"),
      EditorView.updateListener.of(({ state, docChanged, transactions }) => {
        const loaded = transactions.some((transaction) => transaction.isUserEvent("load"));
        if (docChanged && !loaded) onEdit(state.doc.toString());
      }),
    ]);
  }

  /** Returns the text as the editor holds it, with `\n` for every line end. */
  load(text: string, { undoable }: { undoable: boolean }): string {
    this.#view.dispatch({
      ...replacing(this.#view, text),
      selection: { anchor: 0 },
      scrollIntoView: true,
      userEvent: "load",
      annotations: undoable ? isolateHistory.of("full") : Transaction.addToHistory.of(false),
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
