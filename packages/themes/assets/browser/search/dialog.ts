import type { SearchAnswer, SearchEngine, SearchHit } from "@marquetry/site-model";
import { word } from "../words.ts";
import { showMatch } from "./arrival.ts";
import { element } from "./element.ts";
import { leaveFor, type Opening, takeQuery } from "./handover.ts";
import { appendHit } from "./results.ts";

const HITS_AT_ONCE = 8;
const TYPING_PAUSE_MS = 80;
const PLACEHOLDER = word("search_placeholder", "Search this site");
const PROMPT = word("search_prompt", "Type to search. ↑ and ↓ choose, Enter opens.");
// No slug rule keeps a colon, so these cannot clash with a heading.
const LIST_ID = "mq:search-results";
const OPTION_ID = "mq:search-result";

/** A combobox in a modal dialog: the focus stays in the field while the arrow keys choose a result. */
export class SearchDialog {
  private readonly openEngine: () => Promise<SearchEngine>;
  private engine?: Promise<SearchEngine>;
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
  private unshown: SearchAnswer["hits"] = [];
  /** Searches and loads run one after another, so an old answer never replaces a new one. */
  private work: Promise<void> = Promise.resolve();

  constructor(openEngine: () => Promise<SearchEngine>) {
    this.openEngine = openEngine;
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
    list.addEventListener("click", (event) => this.onFollow(event));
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

  open({ query, isEntered }: Opening): void {
    // The site may have been built again since the last time. A search passes a failure on.
    this.engine = this.openEngine();
    this.engine.catch(() => {});
    if (!this.dialog.open) this.dialog.showModal();
    this.field.focus();
    this.field.select();
    if (!query) return;
    this.field.value = query;
    this.search();
    if (isEntered) this.enqueue(async () => this.chosen()?.click());
  }

  private onFollow(event: MouseEvent): void {
    const { target, ctrlKey, metaKey, shiftKey } = event;
    const option = (target as Element).closest("a");
    if (!option || ctrlKey || metaKey || shiftKey) return;
    const words = [...option.querySelectorAll("mark")].map((mark) => mark.textContent);
    leaveFor(option.href, this.field.value, words);
    if (option.href !== location.href || !option.hash) return;
    // A link to the current address makes no step to go back from.
    event.preventDefault();
    takeQuery();
    this.dialog.close();
    document.querySelector(":target")?.scrollIntoView();
    showMatch();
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
      const answer = query ? await (await this.engine)?.find(query) : undefined;
      const count = answer?.pageCount ?? 0;
      this.unshown = answer?.hits ?? [];
      const hits = await this.loadNext();
      this.list.replaceChildren();
      for (const hit of hits) appendHit(this.list, hit);
      this.list.hidden = count === 0;
      this.list.scrollTop = 0;
      this.field.setAttribute("aria-expanded", String(count > 0));
      this.choose(this.list.querySelector("a"));
      this.status.textContent = query ? summaryOf(count, query) : PROMPT;
    });
  }

  private async loadNext(): Promise<SearchHit[]> {
    return (await Promise.all(this.unshown.splice(0, HITS_AT_ONCE).map((load) => load()))).flat();
  }

  private async showMore(): Promise<void> {
    for (const hit of await this.loadNext()) appendHit(this.list, hit);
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
