// Ties the controls to one state. Every change goes to the worker and to the address.
import type { State } from "../analysis/messages.ts";
import type { Catalog } from "../catalog.ts";
import { startAnalyser } from "./analyser.ts";
import { SourceEditor } from "./editor/source-editor.ts";
import { byId } from "./elements.ts";
import { copy, warn } from "./notice.ts";
import { OutputPane } from "./output/output-pane.ts";
import { showProblems } from "./output/problem-list.ts";
import { selectViewTab, setUpViewTabs } from "./output/view-tabs.ts";
import { setUpScheme } from "./scheme.ts";
import { Address } from "./state/address.ts";

/** Filled in by the build. */
declare const CATALOG: Catalog;

const { dialects, samples } = CATALOG;
const START: State = { text: samples[0].text, dialect: "auto", view: "page", target: "marquetry" };

const dialectMenu = byId<HTMLSelectElement>("dialect");
const targetMenu = byId<HTMLSelectElement>("target");
const sampleMenu = byId<HTMLSelectElement>("sample");
const address = new Address();
const output = new OutputPane();
const editor = new SourceEditor(byId("source"), (text) => change({ text }));
let state = START;

const analyse = startAnalyser({
  onAnalysis(analysis, { view, dialect }) {
    editor.annotate(analysis);
    output.show(view, analysis.output);
    showProblems(analysis.diagnostics, (diagnostic) => editor.goTo(diagnostic));
    byId("detected").textContent = analysis.dialect === dialect ? "" : `→ ${analysis.dialect}`;
    byId("output").ariaBusy = "false";
  },
  onFailure: (message) => warn(`The text could not be read, so the output is out of date. ${message}`),
});

function show(next: State): void {
  state = next;
  dialectMenu.value = state.dialect;
  targetMenu.value = state.target;
  if (samples.find(({ name }) => name === sampleMenu.value)?.text !== state.text) sampleMenu.value = "";
  selectViewTab(state.view);
  byId("output").ariaBusy = "true";
  analyse(state);
}

function change(changes: Partial<State>): void {
  show({ ...state, ...changes });
  address.saveSoon(state);
}

/** Both Back and Undo return to the text that this replaces. */
function replaceText(text: string, changes: Partial<State>): void {
  address.save(state);
  output.preview.scrollToTop();
  show({ ...state, ...changes, text: editor.load(text, { undoable: true }) });
  address.save(state, "pushState");
}

async function openAddress({ undoable }: { undoable: boolean }): Promise<void> {
  const linked = (await address.read()) ?? START;
  show({
    text: editor.load(linked.text, { undoable }),
    view: linked.view,
    dialect: offeredBy(dialectMenu, linked.dialect, START.dialect),
    target: offeredBy(targetMenu, linked.target, START.target),
  });
}

function offeredBy(menu: HTMLSelectElement, dialect: string, fallback: string): string {
  if ([...menu.options].some(({ value }) => value === dialect)) return dialect;
  warn(`This link names a dialect that the playground lacks, so ${fallback} takes its place.`);
  return fallback;
}

for (const { name, description } of dialects) {
  const option = (): HTMLOptionElement => Object.assign(new Option(name), { title: description });
  dialectMenu.add(option());
  if (name !== "auto") targetMenu.add(option());
}
for (const { name } of samples) sampleMenu.add(new Option(name));

dialectMenu.addEventListener("change", () => change({ dialect: dialectMenu.value }));
targetMenu.addEventListener("change", () => change({ target: targetMenu.value }));
sampleMenu.addEventListener("change", () => {
  const sample = samples.find(({ name }) => name === sampleMenu.value);
  if (sample) replaceText(sample.text, { dialect: sample.dialect });
});
byId("edit").addEventListener("click", () => {
  if (byId("output").ariaBusy === "true") return;
  const back = state.dialect === "auto" ? "marquetry" : state.dialect;
  replaceText(output.text, { dialect: state.target, target: back });
});
byId("copy").addEventListener("click", () => copy(output.text, "result"));
byId("share").addEventListener("click", async () => {
  if (await address.save(state)) await copy(location.href, "address");
});
addEventListener("hashchange", () => openAddress({ undoable: true }));
setUpViewTabs((view) => change({ view }));
setUpScheme(() => output.preview.followScheme());
await openAddress({ undoable: false });
