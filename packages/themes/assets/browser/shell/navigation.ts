import { recall, remember } from "../storage.ts";
import { keepInView } from "./keep-in-view.ts";

const SCROLL_KEY = "mq-nav-scroll";

/** Holds the sidebar still from page to page, with the current item in view. Escape closes the phone menu. */
export function setUpNavigation(): void {
  const nav = document.querySelector(".mq-nav");
  if (!nav) return;
  const showCurrent = (): void => keepInView(nav, nav.querySelector("[aria-current=page]"));

  nav.scrollTop = Number(recall("sessionStorage", SCROLL_KEY));
  showCurrent();
  addEventListener("pagehide", () => remember("sessionStorage", SCROLL_KEY, String(nav.scrollTop)));

  const menu = document.querySelector<HTMLDetailsElement>("details.mq-nav-toggle");
  if (!menu) return;
  menu.addEventListener("toggle", showCurrent);
  // Else the Back button returns to a page that is still under its menu.
  addEventListener("pagehide", () => menu.removeAttribute("open"));
  addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !menu.open) return;
    menu.open = false;
    menu.querySelector("summary")?.focus();
  });
}
