// Ties the controls to one state. Every change goes to the worker and to the address.
import type { EditorState } from "@codemirror/state";
import type { State } from "../analysis/messages.ts";
import type { Catalog } from "../catalog.ts";
import { startAnalyser } from "./analyser.ts";
import { SourceEditor } from "./editor/source-editor.ts";
import type { Dialects } from "./editor/undo.ts";
import { byId } from "./elements.ts";
import { Menus } from "./menus.ts";
import { copy, warn, withdraw } from "./notice.ts";
import { OutputPane } from "./output/output-pane.ts";
import { showProblems } from "./output/problem-list.ts";
import { selectViewTab, setUpViewTabs } from "./output/view-tabs.ts";
import { setUpScheme } from "./scheme.ts";
import { Address } from "./state/address.ts";

/** Filled in by the build. */
declare const CATALOG: Catalog;

const START: State = { text: CATALOG.samples[0].text, dialect: "auto", view: "page", target: "marquetry" };
let state = START;
/** The entry that `state` belongs to. The browser is ahead of it while a link is unpacked. */
let opened = "";

const address = new Address();
/** How each entry of the browser's history was left. An address lags behind the typing, and holds no Undo. */
const left = new Map<string, { state: State; editor: EditorState }>();
const output = new OutputPane();
const editor = new SourceEditor(byId("source"), ({ changes, isAnotherText }) => {
  if (isAnotherText) output.preview.startAfresh();
  change(changes);
});
const menus = new Menus(CATALOG, {
  onChange: change,
  onSample: ({ text, dialect }) => replaceText(text, { dialect }),
});

const analyse = startAnalyser({
  onAnalysis(analysis, { view, dialect }) {
    editor.annotate(analysis);
    output.show(view, analysis.output);
    showProblems(analysis.diagnostics, (diagnostic) => editor.goTo(diagnostic));
    byId("detected").textContent = analysis.dialect === dialect ? "" : `→ ${analysis.dialect}`;
    withdraw("output");
  },
  onFailure(message) {
    output.fail();
    warn(
      `The text could not be read, so the output is out of date and cannot be copied. ${message}`,
      "output",
    );
  },
});

function show(next: State): void {
  state = next;
  menus.show(state);
  selectViewTab(state.view);
  output.expect();
  withdraw("clipboard");
  analyse(state);
}

function change(changes: Partial<State>): void {
  show({ ...state, ...changes });
  address.saveSoon(state);
}

function load(text: string, to: Dialects, { view, undoable } = { view: state.view, undoable: true }): void {
  const from = { dialect: state.dialect, ...(to.target && { target: state.target }) };
  output.preview.startAfresh();
  show({ ...state, ...to, view, text: editor.load(text, undoable ? { from, to } : undefined) });
}

function leaveEntry(): void {
  left.set(opened, { state, editor: editor.snapshot });
}

/** Both Back and Undo return to the text that this replaces. */
function replaceText(text: string, dialects: Dialects): void {
  address.save(state);
  leaveEntry();
  load(text, dialects);
  address.save(state, "pushState");
  opened = address.entry;
}

async function openAddress({ undoable }: { undoable: boolean }): Promise<void> {
  address.arrive();
  const { entry } = address;
  const known = left.get(entry);
  if (known) {
    editor.restore(known.editor);
    output.preview.startAfresh();
    show(known.state);
    address.save(state);
  } else {
    const linked = (await address.read()) ?? START;
    if (entry !== address.entry) return;
    const { text, view, dialect, target } = menus.offered(linked, START);
    load(text, { dialect, target }, { view, undoable });
  }
  opened = entry;
}

byId("edit").addEventListener("click", () =>
  output.whenCurrent("convert", (text) => {
    replaceText(text, {
      dialect: state.target,
      target: state.dialect === "auto" ? "marquetry" : state.dialect,
    });
  }),
);
byId("copy").addEventListener("click", () => output.whenCurrent(state.view, (text) => copy(text, "result")));
byId("share").addEventListener("click", async () => {
  if (await address.save(state)) await copy(location.href, "address");
});
addEventListener("popstate", () => {
  leaveEntry();
  openAddress({ undoable: true });
});
setUpViewTabs((view) => change({ view }));
setUpScheme(() => output.preview.followScheme());
await openAddress({ undoable: false });
