/** Opens the tabs and folds around the element that the address points at. */
export function revealLinkTargets(showPanel: (panel: Element) => void): void {
  const reveal = (): void => {
    const target = document.getElementById(fragment());
    const closed = ".mq-tab-panel:not(.active), details:not([open])";
    // A folded step's anchor is on the box around its fold.
    const start = target?.querySelector(":scope > .mq-step-body") ?? target;
    if (!start?.closest(closed)) return;
    for (let box = start.closest(closed); box; box = box.parentElement?.closest(closed) ?? null) {
      if (box.matches("details")) box.setAttribute("open", "");
      else showPanel(box);
    }
    target?.scrollIntoView();
  };
  addEventListener("hashchange", reveal);
  // Following a link to the current address fires no `hashchange`.
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a")?.href === location.href) reveal();
  });
  reveal();
}

function fragment(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}
