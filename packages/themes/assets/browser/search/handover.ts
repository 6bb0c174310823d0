// What passes between a page, the search dialog, and the page that a result leads to.
import { recall, remember } from "../storage.ts";

const ARRIVAL = "mq-search-arrival";

export interface Opening {
  query: string;
  /** Whether Enter was pressed before the dialog was there. */
  isEntered?: boolean;
}

/** Notes the query for Back, and the words that the result's page is to show. */
export function leaveFor(href: string, query: string, words: string[]): void {
  history.replaceState({ ...history.state, mqSearch: query }, "");
  remember("sessionStorage", ARRIVAL, JSON.stringify({ page: pageOf(href), words }));
}

/** The query with which the reader left this place in the history. It is given once. */
export function takeQuery(): string | undefined {
  const { mqSearch, ...rest } = history.state ?? {};
  if (mqSearch !== undefined) history.replaceState(rest, "");
  return mqSearch;
}

/** The words that a result promised on this page. */
export function promisedWords(): string[] | undefined {
  const { page, words } = JSON.parse(recall("sessionStorage", ARRIVAL) ?? "{}");
  return page === pageOf(location.href) ? words : undefined;
}

export function forgetArrival(): void {
  remember("sessionStorage", ARRIVAL, null);
}

/** A host may redirect to the same page without its extension or last slash. */
const pageOf = (href: string): string => new URL(href).pathname.replace(/(?:\/index)?\.html$|\/$/, "");
