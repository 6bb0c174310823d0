/** The frame of a preview, which carries the memory to the script inside it. */
export type FrameWithMemory = HTMLIFrameElement & { memory?: PreviewMemory };

/** Takes the place of `localStorage` in the preview, where the theme keeps chosen tabs, folds and ticks. */
export class PreviewMemory {
  readonly #items = new Map<string, string>();

  getItem(key: string): string | null {
    return this.#items.get(key) ?? null;
  }

  setItem(key: string, value: string): void {
    this.#items.set(key, value);
  }

  removeItem(key: string): void {
    this.#items.delete(key);
  }
}

/** Changes when the text says otherwise how its tabs, folds and ticks start, which then wins over the memory. */
export function startingChoices(page: Document): string {
  const choices = [...page.querySelectorAll("details, .mq-tab-panel, [type=checkbox]")];
  return choices
    .flatMap((one, index) => (one.matches("[open], [data-selected], [checked]") ? index : []))
    .join();
}
