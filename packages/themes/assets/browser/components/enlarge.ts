import { word } from "../words.ts";

/** On a narrow screen, a picture grows past the window to this many pixels, and scrolls. */
const READABLE_WIDTH = 900;
/** A picture narrower than this is an icon or a badge. */
const ICON_WIDTH = 120;
const MARGINS = 32;

/** Lets the reader enlarge each picture that is shown smaller than it is. */
export function setUpPictures(): void {
  const resizes = new ResizeObserver((changes) => {
    for (const { target } of changes) offer(target as HTMLImageElement);
  });
  for (const picture of document.querySelectorAll<HTMLImageElement>("main img")) {
    if (picture.closest("button, summary, label, [usemap], .mq-hero, .off-glb, .no-zoom")) continue;
    // Authors link a picture to its own file so that it can be seen larger.
    const link = picture.closest("a");
    if (link && (link.href !== picture.src || link.hasAttribute("download"))) continue;
    const open = (event: MouseEvent | KeyboardEvent): void => {
      if (!picture.hasAttribute("data-enlarges") || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const copy = Object.assign(new Image(), { src: picture.currentSrc, alt: picture.alt });
      const room = Math.max(innerWidth - MARGINS, READABLE_WIDTH);
      enlarge(copy, Math.min(fullWidthOf(picture), room));
    };
    resizes.observe(picture);
    picture.addEventListener("load", () => offer(picture));
    (link ?? (picture as HTMLElement)).addEventListener("click", open);
    picture.addEventListener("keydown", (event) => {
      if (event.key === "Enter" || event.key === " ") open(event);
    });
  }
}

function fullWidthOf({ currentSrc, naturalWidth, width }: HTMLImageElement): number {
  const isDrawing = /\.svg($|[?#])/i.test(currentSrc) && width > 2 * ICON_WIDTH;
  return isDrawing ? Math.max(naturalWidth, 2 * width) : naturalWidth;
}

function offer(picture: HTMLImageElement): void {
  const gains = picture.width >= ICON_WIDTH && fullWidthOf(picture) > picture.width * 1.1;
  picture.toggleAttribute("data-enlarges", gains);
  if (gains && picture.alt && !picture.closest("a")) picture.tabIndex = 0;
  else picture.removeAttribute("tabindex");
}

/** Shows a picture or diagram over the page, until a click or Escape. */
export function enlarge(content: HTMLElement | SVGElement, width: number): void {
  const dialog = document.createElement("dialog");
  dialog.className = "mq-enlarged";
  dialog.ariaLabel = content.getAttribute("alt") || word("enlarge", "Enlarge");
  const close = document.createElement("button");
  close.ariaLabel = word("close", "Close");
  const frame = document.createElement("div");
  frame.tabIndex = 0;
  content.style.cssText = `width:${width}px`;
  frame.append(content);
  dialog.append(close, frame);
  dialog.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
