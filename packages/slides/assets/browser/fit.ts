import { fitWidths } from "./fit-width.ts";

const SHRINK = 0.96;
const SMALLEST_ON_SCREEN = 0.7;
const SMALLEST_ON_PAPER = 0.2;

/** Shrinks a slide that is a little too tall for the window. A taller one keeps its size, and scrolls. */
export function fitToWindow(slide: HTMLElement): void {
  const onPhone = matchMedia("(width < 48em)").matches;
  if (!shrinkToFit(slide, SMALLEST_ON_SCREEN, onPhone)) slide.style.removeProperty("--mq-fit");
}

/** Calls back when a slide's content may have another size. */
export function watchSizes(refit: () => void): void {
  // A hidden slide asks for no font, and printing does not wait for one before it lets us measure.
  void Promise.allSettled([...document.fonts].map((font) => font.load())).then(refit);
  addEventListener("resize", refit);
  // A click may have chosen a tab.
  addEventListener("click", refit);
  for (const type of ["toggle", "loadedmetadata"]) addEventListener(type, refit, { capture: true });
  new MutationObserver(refit).observe(document.body, { subtree: true, attributeFilter: ["data-diagram"] });
}

/** Shrinks each tall slide to its sheet before printing. One that is still too tall runs on to the next. */
export function fitSheetsForPrint(slides: HTMLElement[], afterwards: () => void): void {
  const { classList } = document.documentElement;
  addEventListener("beforeprint", () => {
    classList.add("mq-sheets");
    withPrintStyles(() => {
      for (const slide of slides) shrinkToFit(slide, SMALLEST_ON_PAPER);
    });
  });
  addEventListener("afterprint", () => {
    classList.remove("mq-sheets");
    afterwards();
  });
}

function shrinkToFit(slide: HTMLElement, smallest: number, onPhone = false): boolean {
  slide.style.removeProperty("--mq-fit");
  fitWidths(slide, { onPhone });
  const room = Math.ceil(Number.parseFloat(getComputedStyle(slide).minHeight));
  for (let scale = 1; scale >= smallest; scale *= SHRINK) {
    slide.style.setProperty("--mq-fit", String(scale));
    if (slide.offsetHeight <= room) return true;
  }
  return false;
}

/** No script runs once the print styles apply, and they change heights: they show every tab, for one. */
function withPrintStyles(measure: () => void): void {
  const sheets = [...document.querySelectorAll("style")].flatMap(({ sheet }) => sheet ?? []);
  const queries = sheets.flatMap(mediaListsIn).map((media) => ({ media, text: media.mediaText }));
  for (const { media, text } of queries) {
    if (text === "print") media.mediaText = "all";
    if (text === "screen") media.mediaText = "not all";
  }
  measure();
  for (const { media, text } of queries) media.mediaText = text;
}

function mediaListsIn({ cssRules }: CSSStyleSheet | CSSGroupingRule): MediaList[] {
  return [...cssRules].flatMap((rule) => {
    if (rule instanceof CSSMediaRule) return [rule.media];
    return rule instanceof CSSGroupingRule ? mediaListsIn(rule) : [];
  });
}
