interface Tab {
  button: HTMLButtonElement;
  panel: HTMLElement;
}

/** Turns each stack of labelled panels into tabs. */
export function setUpTabs(): void {
  const groups = [...document.querySelectorAll(".mq-tabs")].map(buildGroup);
  const revealTarget = (): void => {
    const target = document.getElementById(fragment());
    if (!target?.closest(".mq-tab-panel:not(.active)")) return;
    for (const tabs of groups) {
      const holder = tabs.find(({ panel }) => panel.contains(target));
      if (holder) select(tabs, holder);
    }
    target.scrollIntoView();
  };
  addEventListener("hashchange", revealTarget);
  revealTarget();
}

function fragment(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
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
  for (const [index, tab] of tabs.entries()) {
    bar.append(tab.button);
    tab.button.addEventListener("click", () => select(tabs, tab));
    tab.button.addEventListener("keydown", (event) => moveByKey(event, tabs, index));
  }
  first.panel.before(bar);
  select(tabs, tabs.find(({ panel }) => panel.hasAttribute("data-selected")) ?? first);
  return tabs;
}

function buildTab(panel: HTMLElement, id: string): Tab {
  const button = document.createElement("button");
  const label = panel.querySelector(":scope > .mq-tab-label")?.cloneNode(true);
  button.append(...(label?.childNodes ?? [panel.dataset.label ?? ""]));
  button.type = "button";
  button.id = id;
  button.className = "mq-tabs-btn";
  panel.id ||= `${id}:panel`;
  panel.tabIndex = 0;
  button.setAttribute("role", "tab");
  button.setAttribute("aria-controls", panel.id);
  panel.setAttribute("role", "tabpanel");
  panel.setAttribute("aria-labelledby", id);
  return { button, panel };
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
  select(tabs, tab);
  tab.button.focus();
}
