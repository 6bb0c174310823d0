import { keepInView } from "./keep-in-view.ts";

/** The width from which outline.css draws a rail. */
const RAIL = "(min-width: 76rem)";

export function setUpOutline(): void {
  const panel = document.querySelector(".mq-summary-panel");
  const fold = panel?.querySelector("details");
  if (!panel || !fold) return;
  foldWhenNarrow(fold);
  followReader(panel);
}

function foldWhenNarrow(fold: HTMLDetailsElement): void {
  const rail = matchMedia(RAIL);
  const summary = fold.querySelector("summary");
  const reset = (): void => {
    fold.open = rail.matches;
    if (summary) summary.tabIndex = rail.matches ? -1 : 0;
  };
  rail.addEventListener("change", reset);
  addEventListener("click", ({ target }) => target === summary || reset());
  addEventListener("keydown", ({ key }) => key === "Escape" && reset());
  reset();
}

/** Marks the link of the section that is being read. */
function followReader(panel: Element): void {
  const links = new Map<HTMLElement, Element>();
  for (const link of panel.querySelectorAll("a")) {
    const heading = document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
    if (heading) links.set(heading, link);
  }

  let marked: Element | undefined;
  const update = (): void => {
    const heading = currentHeading([...links.keys()]);
    const link = heading && links.get(heading);
    if (link === marked) return;
    marked?.removeAttribute("aria-current");
    link?.setAttribute("aria-current", "location");
    marked = link;
    keepInView(panel, link);
  };
  addEventListener("scroll", update, { passive: true });
  addEventListener("hashchange", update);
  update();
}

function currentHeading(headings: HTMLElement[]): HTMLElement | undefined {
  const shown = headings.filter((heading) => heading.offsetParent);
  const top = (heading: HTMLElement): number => heading.getBoundingClientRect().top;
  const root = document.documentElement;
  // The last sections may be too short to reach the top. The one that was jumped to wins there.
  if (scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 2) {
    return shown.find((heading) => heading.matches(":target") && top(heading) > 0) ?? shown.at(-1);
  }
  const readingLine = (Number.parseFloat(getComputedStyle(root).scrollPaddingBlockStart) || 0) + 24;
  return shown.findLast((heading) => top(heading) <= readingLine) ?? shown[0];
}
