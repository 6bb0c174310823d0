const SHRINK = 0.96;
const SMALLEST_ON_SCREEN = 0.7;
const SMALLEST_ON_PAPER = 0.2;

/** Shrinks a slide that is a little too tall for the window. A taller one keeps its size, and scrolls. */
export function fitToWindow(slide: HTMLElement): void {
  if (!shrinkToFit(slide, SMALLEST_ON_SCREEN)) slide.style.removeProperty("--mq-fit");
}

/** Shrinks each tall slide to its sheet before printing. One that is still too tall runs on to the next. */
export function fitSheetsForPrint(slides: HTMLElement[], afterwards: () => void): void {
  const { classList } = document.documentElement;
  const fit = (): void => {
    classList.add("mq-sheets");
    for (const slide of slides) shrinkToFit(slide, SMALLEST_ON_PAPER);
  };
  addEventListener("beforeprint", fit);
  // Only now do the print styles apply, which open folds and tabs. Not every browser tells.
  matchMedia("print").addEventListener("change", ({ matches }) => matches && fit());
  addEventListener("afterprint", () => {
    classList.remove("mq-sheets");
    afterwards();
  });
}

function shrinkToFit(slide: HTMLElement, smallest: number): boolean {
  const room = Math.ceil(Number.parseFloat(getComputedStyle(slide).minHeight));
  for (let scale = 1; scale >= smallest; scale *= SHRINK) {
    slide.style.setProperty("--mq-fit", String(scale));
    if (slide.offsetHeight <= room) return true;
  }
  return false;
}
