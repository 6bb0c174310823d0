import { recall, remember } from "../storage.ts";

interface Tab {
  button: HTMLButtonElement;
  panel: HTMLElement;
}

/** The labels that the reader chose anywhere in the site, one a line, the latest first. */
const CHOSEN_LABELS = "mq-tabs";
const MOST_LABELS = 50;

/** Turns each stack of labelled panels into tabs. Returns a function that shows one panel. */
export function setUpTabs(): (panel: Element) => void {
  const groups = [...document.querySelectorAll(".mq-tabs")].map(buildGroup);
  const labels = chosenLabels();
  for (const tabs of groups) {
    const remembered = labels.map((label) => tabLabelled(tabs, label)).find(Boolean);
    const start = remembered ?? tabs.find(({ panel }) => panel.hasAttribute("data-selected")) ?? tabs[0];
    if (start) select(tabs, start);
    for (const [index, tab] of tabs.entries()) {
      tab.button.addEventListener("click", () => choose(groups, tabs, tab));
      tab.button.addEventListener("keydown", (event) => moveByKey(event, tabs, index));
    }
  }
  return (wanted) => {
    for (const tabs of groups) {
      const tab = tabs.find(({ panel }) => panel === wanted);
      if (tab) switchTo(tabs, tab);
    }
  };
}

function chosenLabels(): string[] {
  return recall("localStorage", CHOSEN_LABELS)?.split("\n") ?? [];
}

function tabLabelled(tabs: Tab[], label: string): Tab | undefined {
  return tabs.find(({ panel }) => panel.dataset.label === label);
}

/** Switches every group that has the label, and holds the chosen button still on the screen. */
function choose(groups: Tab[][], own: Tab[], chosen: Tab): void {
  const { button } = chosen;
  const label = chosen.panel.dataset.label ?? "";
  const top = button.getBoundingClientRect().top;
  for (const tabs of groups) {
    const tab = tabs === own ? chosen : tabLabelled(tabs, label);
    // Switching a group around the button would hide it.
    if (tab && !tabs.some(({ panel }) => panel.contains(button))) switchTo(tabs, tab);
  }
  scrollBy({ top: button.getBoundingClientRect().top - top, behavior: "instant" });
  const labels = [...new Set([label, ...chosenLabels()])];
  remember("localStorage", CHOSEN_LABELS, labels.slice(0, MOST_LABELS).join("\n"));
}

function buildGroup(group: Element, groupIndex: number): Tab[] {
  const panels = [...group.querySelectorAll<HTMLElement>(":scope > .mq-tab-panel")];
  // No heading's id has a colon.
  const tabs = panels.map((panel, index) => buildTab(panel, `mq:tab:${groupIndex}:${index}`));
  const [first] = tabs;
  if (!first) return tabs;

  const bar = document.createElement("div");
  bar.className = "mq-tabs-bar";
  bar.setAttribute("role", "tablist");
  bar.append(...tabs.map(({ button }) => button));
  first.panel.before(bar);
  // A bar in a closed fold or tab has no size until that opens.
  new ResizeObserver(() => showActive(bar)).observe(bar);
  return tabs;
}

/** Scrolls the bar, and never the page, until its chosen tab shows. */
function showActive(bar: Element): void {
  const tab = bar.querySelector(".active")?.getBoundingClientRect();
  const frame = bar.getBoundingClientRect();
  if (!tab || (tab.left >= frame.left && tab.right <= frame.right)) return;
  bar.scrollLeft += tab.left - frame.left - (frame.width - tab.width) / 2;
}

function buildTab(panel: HTMLElement, id: string): Tab {
  const button = document.createElement("button");
  const label = panel.querySelector(":scope > .mq-tab-label")?.cloneNode(true);
  button.append(...(label?.childNodes ?? [panel.dataset.label ?? ""]));
  button.type = "button";
  button.id = id;
  button.className = "mq-tabs-btn";
  if (panel.dataset.color) button.dataset.color = panel.dataset.color;
  panel.id ||= `${id}:panel`;
  panel.tabIndex = 0;
  button.setAttribute("role", "tab");
  button.setAttribute("aria-controls", panel.id);
  panel.setAttribute("role", "tabpanel");
  panel.setAttribute("aria-labelledby", id);
  return { button, panel };
}

function switchTo(tabs: Tab[], chosen: Tab): void {
  select(tabs, chosen);
  if (chosen.button.parentElement) showActive(chosen.button.parentElement);
}

function select(tabs: Tab[], chosen: Tab): void {
  for (const { button, panel } of tabs) {
    const active = panel === chosen.panel;
    button.setAttribute("aria-selected", String(active));
    button.tabIndex = active ? 0 : -1;
    button.classList.toggle("active", active);
    panel.classList.toggle("active", active);
  }
}

function moveByKey(event: KeyboardEvent, tabs: Tab[], index: number): void {
  const right = document.dir === "rtl" ? -1 : 1;
  const targets: Record<string, number> = {
    ArrowRight: index + right,
    ArrowLeft: index - right,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  const tab = target === undefined ? undefined : tabs.at(target % tabs.length);
  if (!tab || event.altKey || event.metaKey) return;
  event.preventDefault();
  tab.button.click();
  tab.button.focus();
}
