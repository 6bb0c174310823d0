/** Scrolls `panel`, and never the page, until `item` shows. */
export function keepInView(panel: Element, item: Element | null | undefined): void {
  if (!item) return;
  const frame = panel.getBoundingClientRect();
  const { top, bottom } = item.getBoundingClientRect();
  if (top < frame.top || bottom > frame.bottom) panel.scrollTop += top - frame.top - frame.height / 2;
}
