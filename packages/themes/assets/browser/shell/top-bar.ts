import { keepInView } from "./keep-in-view.ts";

/** The width from which topnav.css draws a bar. */
const BAR = "(min-width: 52rem)";

/** Closes a menu of the bar when the reader turns elsewhere. On a phone, the current section starts open. */
export function setUpTopBar(): void {
  const bar = matchMedia(BAR);
  for (const menu of document.querySelectorAll<HTMLDetailsElement>(".mq-nav-menu")) {
    const current = menu.querySelector("[aria-current]");
    const reset = (): void => {
      menu.open = !bar.matches && current !== null;
    };
    const closeIfOutside = ({ target }: Event): void => {
      if (bar.matches && !menu.contains(target as Node)) reset();
    };
    addEventListener("click", closeIfOutside);
    addEventListener("focusin", closeIfOutside);
    addEventListener("pagehide", reset);
    addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || !bar.matches || !menu.open) return;
      reset();
      menu.querySelector("summary")?.focus();
    });
    menu.addEventListener("toggle", () => keepInView(menu.lastElementChild ?? menu, current));
    bar.addEventListener("change", reset);
    reset();
  }
}
