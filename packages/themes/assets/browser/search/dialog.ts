import { word } from "../words.ts";
import { element } from "./element.ts";
import { drawPage } from "./results.ts";
import type { Match, SearchIndex } from "./search-index.ts";

const PAGES_AT_ONCE = 8;
const TYPING_PAUSE_MS = 80;
const PLACEHOLDER = word("search_placeholder", "Search this site");
const PROMPT = word("search_prompt", "Type to search. ↑ and ↓ choose, Enter opens.");
// No slug rule keeps a colon, so these cannot clash with a heading.
const LIST_ID = "mq:search-results";
const OPTION_ID = "mq:search-result";

/** A combobox in a modal dialog: the focus stays in the field while the arrow keys choose a result. */
export class SearchDialog {
  private readonly index: SearchIndex;
  private readonly field = element("input", {
    type: "search",
    role: "combobox",
    placeholder: PLACEHOLDER,
    autocomplete: "off",
    spellcheck: "false",
    "aria-label": PLACEHOLDER,
    "aria-autocomplete": "list",
    "aria-controls": LIST_ID,
    "aria-expanded": "false",
  });
  private readonly list = element("div", {
    class: "mq-search-results",
    id: LIST_ID,
    role: "listbox",
    "aria-label": word("search_results", "Results"),
    hidden: "",
  });
  private readonly status = element("p", { class: "mq-search-status", role: "status" }, PROMPT);
  private readonly dialog = element("dialog", { class: "mq-search", "aria-label": word("search", "Search") });
  private unshown: Match[] = [];
  /** Searches and loads run one after another, so an old answer never replaces a new one. */
  private work: Promise<void> = Promise.resolve();

  constructor(index: SearchIndex) {
    this.index = index;
    const { dialog, field, list } = this;
    const close = element(
      "button",
      { class: "mq-search-close", type: "button" },
      word("search_close", "Close"),
    );
    dialog.append(element("div", { class: "mq-search-field" }, field, close), list, this.status);
    document.body.append(dialog);

    dialog.addEventListener("click", ({ target }) => {
      if (target === dialog || (target as Element).closest("a, button")) dialog.close();
    });
    field.addEventListener("input", () => this.search());
    field.addEventListener("keydown", (event) => this.onKey(event));
    list.addEventListener("pointermove", ({ target }) => {
      const option = (target as Element).closest("a");
      if (option) this.choose(option);
    });
    list.addEventListener("scroll", () => {
      this.enqueue(async () => {
        if (list.scrollTop + list.clientHeight * 1.5 > list.scrollHeight) await this.showMore();
      });
    });
  }

  open(typed: string): void {
    if (!this.dialog.open) this.dialog.showModal();
    this.field.focus();
    this.field.select();
    if (!typed) return;
    this.field.value = typed;
    this.search();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === "Escape") this.dialog.close();
    else if (event.key === "Enter") this.enqueue(async () => this.chosen()?.click());
    else if (event.key === "ArrowDown") this.enqueue(async () => this.move(1));
    else if (event.key === "ArrowUp") this.enqueue(async () => this.move(-1));
    else return;
    event.preventDefault();
  }

  private enqueue(task: () => Promise<void>): void {
    this.work = this.work.then(task).catch(() => {
      this.status.textContent =
        location.protocol === "file:"
          ? word("search_needs_server", "Search works only when the site comes from a web server.")
          : word("search_failed", "The search index could not be loaded. Reload the page to try again.");
    });
  }

  private search(): void {
    const query = this.field.value.trim();
    const pause = new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    this.enqueue(async () => {
      await pause;
      if (query !== this.field.value.trim()) return;
      this.unshown = query ? await this.index.find(query) : [];
      const count = this.unshown.length;
      this.list.replaceChildren(...(await this.drawNext()));
      this.list.hidden = count === 0;
      this.list.scrollTop = 0;
      this.field.setAttribute("aria-expanded", String(count > 0));
      this.choose(this.list.querySelector("a"));
      this.status.textContent = query ? summaryOf(count, query) : PROMPT;
    });
  }

  private async drawNext(): Promise<HTMLElement[]> {
    const hits = await Promise.all(this.unshown.splice(0, PAGES_AT_ONCE).map((load) => load()));
    return hits.map(drawPage);
  }

  private async showMore(): Promise<void> {
    this.list.append(...(await this.drawNext()));
  }

  private async move(step: number): Promise<void> {
    const options = (): HTMLAnchorElement[] => [...this.list.querySelectorAll("a")];
    const chosen = this.chosen();
    if (!chosen) return;
    const place = options().indexOf(chosen) + step;
    if (place === options().length) await this.showMore();
    this.choose(options().at(place % options().length) ?? null);
    this.chosen()?.scrollIntoView({ block: "nearest" });
  }

  private chosen(): HTMLAnchorElement | null {
    return this.list.querySelector("a[aria-selected]");
  }

  private choose(option: HTMLAnchorElement | null): void {
    this.chosen()?.removeAttribute("aria-selected");
    this.field.removeAttribute("aria-activedescendant");
    if (!option) return;
    option.id ||= `${OPTION_ID}-${[...this.list.querySelectorAll("a")].indexOf(option)}`;
    option.setAttribute("aria-selected", "true");
    this.field.setAttribute("aria-activedescendant", option.id);
  }
}

function summaryOf(count: number, query: string): string {
  if (count === 0) return word("search_none", "No results for “{query}”.", { query });
  if (count === 1) return word("search_one", "1 page matches “{query}”.", { query });
  return word("search_many", "{count} pages match “{query}”.", { count, query });
}
