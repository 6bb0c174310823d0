/** Boxes that cannot wrap. On a site they scroll sideways, which an audience or a sheet cannot do. */
const RIGID = ".mq-table-wrap, :not(.mq-table-wrap) > table, .mq-math, .mq-diagram-output, .mq-tabs-bar";
/** Near this, a browser stops making letters smaller. */
const SMALLEST = 0.3;
/** On a phone the reader can scroll, and could not read much smaller letters. */
const SMALLEST_ON_A_PHONE = 0.7;

/** Shrinks each box that is too wide by itself, so that the rest of the slide keeps its size. */
export function fitWidths(slide: HTMLElement, { onPhone }: { onPhone: boolean }): void {
  // The innermost first: what holds it may then fit as it is.
  const boxes = [...slide.querySelectorAll<HTMLElement>(RIGID)].reverse();
  boxes.forEach(restore);
  for (const box of boxes) {
    if (shrink(box, onPhone ? SMALLEST_ON_A_PHONE : SMALLEST)) continue;
    if (onPhone) box.classList.replace("mq-narrowed", "mq-scrolled");
    else condense(box);
  }
}

function shrink(box: HTMLElement, smallest: number): boolean {
  let scale = 1;
  while (isTooWide(box)) {
    if (scale === smallest) return false;
    scale = Math.max(smallest, scale * shareThatFits(box));
    box.classList.add("mq-narrowed");
    box.style.setProperty("--mq-narrow", String(scale));
  }
  return true;
}

function isTooWide(box: HTMLElement): boolean {
  // A short formula may overhang its own box on purpose, as `\rlap` does.
  const formula = box.matches("span") ? box.querySelector("math") : null;
  if (formula && formula.getBoundingClientRect().width <= box.getBoundingClientRect().width + 1) return false;
  return box.scrollWidth > box.clientWidth + 1;
}

function condense(box: HTMLElement): void {
  box.style.setProperty("--mq-condense", String(shareThatFits(box)));
  box.classList.add("mq-condensed");
}

function restore(box: HTMLElement): void {
  box.classList.remove("mq-narrowed", "mq-condensed", "mq-scrolled");
}

/** A little less, since borders and rounded sizes do not shrink with the rest. */
function shareThatFits({ clientWidth, scrollWidth }: HTMLElement): number {
  return (clientWidth / scrollWidth) * 0.99;
}
