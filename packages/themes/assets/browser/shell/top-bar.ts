import { keepInView } from "./keep-in-view.ts";

/** The width from which topnav.css draws a bar. */
const BAR = "(min-width: 52rem)";

/** Fits the bar to the window, and closes a menu when the reader turns elsewhere. */
export function setUpTopBar(): void {
  const list = document.querySelector<HTMLElement>(".mq-layout-topnav .mq-nav-links");
  if (!list) return;
  const bar = matchMedia(BAR);
  const openMenu = () => (bar.matches ? list.querySelector(".mq-nav-menu[open]") : null);
  const closeIfOutside = ({ target }: Event): void => {
    // A row that was replaced by those it stood for is no longer inside anything.
    if (target instanceof Node && (!target.isConnected || openMenu()?.contains(target))) return;
    openMenu()?.removeAttribute("open");
  };
  for (const type of ["click", "focusin", "pagehide"]) addEventListener(type, closeIfOutside);
  addEventListener("keydown", ({ key }) => {
    const menu = key === "Escape" && openMenu();
    if (!menu) return;
    menu.removeAttribute("open");
    menu.querySelector("summary")?.focus();
  });
  const showCurrent = ({ target }: Event): void => {
    const menu = openMenu();
    if (menu && menu === target)
      keepInView(menu.lastElementChild ?? menu, menu.querySelector("[aria-current]"));
  };
  list.addEventListener("toggle", showCurrent, true);
  keepFitted(list, bar);
}

/** A page comes with the sections that fit the narrowest bar. This takes as many out of "More" as there is room for. */
function keepFitted(list: HTMLElement, bar: MediaQueryList): void {
  const overflow = list.querySelector("[data-more] > ul");
  const more = overflow?.closest("li");
  const sections = [...list.children, ...(overflow?.children ?? [])].filter((row) => row !== more);
  let fittedWidth: number | undefined;

  const fit = (): void => {
    // A phone's window changes its height while the reader scrolls.
    if (fittedWidth === innerWidth) return;
    fittedWidth = innerWidth;
    list.prepend(...sections);
    for (const row of sections) present(row, bar.matches);
    if (more && overflow) {
      more.remove();
      list.dataset.measuring = "";
      for (const row of sections.toReversed()) {
        if (!bar.matches || list.scrollWidth <= list.clientWidth) break;
        list.append(more);
        overflow.prepend(row);
        present(row, false);
      }
      delete list.dataset.measuring;
    }
    for (const menu of list.querySelectorAll<HTMLElement>(".mq-nav-menu")) {
      const isOnRight = menu.getBoundingClientRect().left > innerWidth / 2;
      menu.dataset.side = isOnRight === (document.dir === "rtl") ? "start" : "end";
    }
  };
  addEventListener("resize", fit);
  fit();
}

/** In the bar a section is a closed menu. Elsewhere it is a fold, which is open if it holds this page. */
function present(row: Element, isInBar: boolean): void {
  const fold = row.querySelector<HTMLDetailsElement>(":scope > details");
  if (!fold) return;
  fold.removeAttribute("name");
  fold.classList.toggle("mq-nav-menu", isInBar);
  fold.open = !isInBar && fold.querySelector("[aria-current]") !== null;
}
