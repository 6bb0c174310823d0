import { choicesOf } from "../page-memory.ts";

export function setUpChecklists(): void {
  const choiceFor = choicesOf("tick");
  for (const box of document.querySelectorAll<HTMLInputElement>('.mq-checklist [type="checkbox"]')) {
    if (box.disabled) continue;
    const { saved, save } = choiceFor(box, box.getAttribute("aria-label") ?? "");
    box.checked = saved ?? box.checked;
    box.addEventListener("change", () => save(box.checked));

    // The item's text is its label, unless the reader is selecting it or using something in it.
    const item = box.closest("li");
    item?.addEventListener("click", ({ target }) => {
      const clicked = (target as Element).closest("li, a, input, button, summary, pre");
      if (clicked === item && !getSelection()?.toString()) box.click();
    });
  }
}
