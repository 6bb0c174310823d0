import { EditorState } from "@codemirror/state";
import type { ColouredText, View } from "../../analysis/messages.ts";
import { colouring, createCodeView, replacing } from "../editor/code-view.ts";
import { byId } from "../elements.ts";
import { Preview } from "./preview.ts";

type Status = "awaited" | "current" | "failed";

/** Shows the page in a frame, and every other view as text. */
export class OutputPane {
  readonly preview = new Preview(byId("preview"));
  readonly #result = createCodeView(byId("result"), "Result", EditorState.readOnly.of(true));
  #view: View | undefined;
  #status: Status = "awaited";
  #waiting: (() => void) | undefined;

  /** What is shown is out of date until `show` is called. */
  expect(): void {
    this.#setStatus("awaited");
  }

  fail(): void {
    this.#setStatus("failed");
  }

  /** Hands over a view's text once it fits the source, and never if the source could not be read. */
  whenCurrent(view: View, use: (text: string) => void): void {
    if (this.#status === "awaited") this.#waiting = () => this.whenCurrent(view, use);
    else if (this.#status === "current" && view === this.#view) use(this.#result.state.doc.toString());
  }

  show(view: View, { text, spans }: ColouredText): void {
    byId("preview").hidden = view !== "page";
    byId("result").hidden = view === "page";
    if (view === "page") this.preview.show(text);
    else {
      const top = view === this.#view ? this.#result.scrollDOM.scrollTop : 0;
      this.#result.dispatch(replacing(this.#result, text), { ...colouring(spans), sequential: true });
      this.#result.scrollDOM.scrollTop = top;
    }
    this.#view = view;
    this.#setStatus("current");
  }

  #setStatus(status: Status): void {
    this.#status = status;
    byId("output").ariaBusy = String(status === "awaited");
    if (status === "awaited" || !this.#waiting) return;
    // Afterwards, since it may replace the text whose analysis is still being shown.
    queueMicrotask(this.#waiting);
    this.#waiting = undefined;
  }
}
