import { keepInView } from "./keep-in-view.ts";

/** How near a dropdown may come to the window's edge, in pixels. */
const MARGIN = 8;
/** So many social icons stay in the bar for longer than the links do. */
const KEPT_ICONS = 2;

export function setUpHeaderLinks(): void {
  for (const dropdown of document.querySelectorAll<HTMLDetailsElement>('[name="mq-drop"]')) {
    setUpDropdown(dropdown);
  }
  const bar = document.querySelector<HTMLElement>(".mq-header-nav");
  if (bar) keepFitted(bar);
  const menu = document.querySelector(".mq-menu");
  document.querySelector(".mq-nav-toggle")?.addEventListener("toggle", () => {
    if (menu) keepInView(menu, menu.querySelector(".mq-nav [aria-current=page]"));
  });
}

/** Closes it when the reader turns elsewhere, and keeps it inside the window. */
function setUpDropdown(dropdown: HTMLDetailsElement): void {
  // Of two folds with one name, the inner would close the outer.
  dropdown.removeAttribute("name");
  const closeIfOutside = ({ target }: Event): void => {
    if (!(target instanceof Node && dropdown.contains(target))) dropdown.open = false;
  };
  for (const type of ["click", "focusin", "pagehide"]) addEventListener(type, closeIfOutside);
  addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !dropdown.open) return;
    dropdown.open = false;
    dropdown.querySelector("summary")?.focus();
  });
  dropdown.addEventListener("toggle", () => {
    const list = dropdown.lastElementChild as HTMLElement;
    list.style.translate = "";
    if (!dropdown.open) return;
    const { left, right } = list.getBoundingClientRect();
    const room = document.documentElement.clientWidth - MARGIN - right;
    list.style.translate = `${Math.max(MARGIN - left, Math.min(0, room))}px`;
  });
}

/** Moves what does not fit in the bar into its last dropdown. */
function keepFitted(bar: HTMLElement): void {
  const more = bar.querySelector<HTMLElement>(".mq-header-more");
  const overflow = more?.querySelector("ul");
  if (!more || !overflow) return;
  const lists = [...bar.children].map((list) => ({ list, items: [...list.children] }));
  const items = lists.flatMap((one) => one.items).filter((item) => item !== more);
  const icons = items.filter((item) => item.matches(".mq-social > *"));
  const pickers = items.filter((item) => item.querySelector(".mq-picker"));
  const links = items.filter((item) => !icons.includes(item) && !pickers.includes(item));
  const byImportance = [...pickers, ...icons.slice(0, KEPT_ICONS), ...links, ...icons.slice(KEPT_ICONS)];
  const fits = (): boolean =>
    lists.reduce((sum, { list }) => sum + list.getBoundingClientRect().width, 0) <= bar.clientWidth + 1;

  const fit = (): void => {
    if (!more.hidden) for (const { list, items: own } of lists) list.append(...own);
    more.hidden = true;
    const moved: Element[] = [];
    for (const item of byImportance.toReversed()) {
      if (fits()) break;
      more.hidden = false;
      moved.push(item);
      overflow.append(item);
    }
    overflow.append(...items.filter((item) => moved.includes(item)));
    const holdsCurrent = overflow.querySelector(".active:not(.mq-picker *)") !== null;
    more.querySelector("summary")?.classList.toggle("active", holdsCurrent);
    bar.dataset.fitted = "";
  };
  new ResizeObserver(fit).observe(bar);
  void document.fonts.ready.then(fit);
}
