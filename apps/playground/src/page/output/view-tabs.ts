import { VIEWS, type View } from "../../analysis/messages.ts";
import { byId } from "../elements.ts";

export function setUpViewTabs(onChoose: (view: View) => void): void {
  for (const [index, view] of VIEWS.entries()) {
    const targets: Record<string, number> = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 };
    tabOf(view).addEventListener("click", () => onChoose(view));
    tabOf(view).addEventListener("keydown", (event) => {
      const target = targets[event.key];
      const next = target === undefined ? undefined : VIEWS.at(target % VIEWS.length);
      if (!next || event.altKey || event.metaKey) return;
      event.preventDefault();
      onChoose(next);
      tabOf(next).focus();
    });
  }
}

/** Marks the view's tab, and shows the tools that belong to it. */
export function selectViewTab(chosen: View): void {
  for (const view of VIEWS) {
    tabOf(view).ariaSelected = String(view === chosen);
    tabOf(view).tabIndex = view === chosen ? 0 : -1;
  }
  byId("output").setAttribute("aria-labelledby", tabOf(chosen).id);
  for (const tool of document.querySelectorAll<HTMLElement>("[data-views]")) {
    tool.hidden = !tool.dataset.views?.split(" ").includes(chosen);
  }
}

function tabOf(view: View): HTMLElement {
  return byId(`view-${view}`);
}
