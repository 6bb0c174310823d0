import { EditorState } from "@codemirror/state";
import type { ColouredText, View } from "../../analysis/messages.ts";
import { colouring, createCodeView, replacing } from "../editor/code-view.ts";
import { byId } from "../elements.ts";
import { Preview } from "./preview.ts";

/** Shows the page in a frame, and every other view as text. */
export class OutputPane {
  readonly preview = new Preview(byId("preview"));
  readonly #result = createCodeView(byId("result"), "Result", EditorState.readOnly.of(true));
  #view: View | undefined;

  get text(): string {
    return this.#result.state.doc.toString();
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
  }
}
