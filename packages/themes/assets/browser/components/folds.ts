import { choicesOf } from "../page-memory.ts";

const REMEMBERED =
  'details:is(.mq-dropdown, .mq-callout, .mq-step-body, .mq-terminal, .mq-code-fold):not([data-remember="false"])';

export function setUpFolds(): void {
  const choiceFor = choicesOf("fold");
  for (const fold of document.querySelectorAll<HTMLDetailsElement>(REMEMBERED)) {
    const summary = fold.querySelector("summary");
    if (!summary) continue;
    const { saved, save } = choiceFor(fold, summary.textContent);
    fold.open = saved ?? fold.open;
    // Not `toggle`, which also fires when a link or printing opens the fold. Keys cause a click too.
    summary.addEventListener("click", ({ target }) => {
      if (!(target as Element).closest("a[href]")) save(!fold.open);
    });
  }
  openWhilePrinting();
}

/** The print styles do this too, but only where a browser has `::details-content`. */
function openWhilePrinting(): void {
  const opened: HTMLDetailsElement[] = [];
  addEventListener("beforeprint", () => {
    for (const fold of document.querySelectorAll<HTMLDetailsElement>("main details:not([open], [name])")) {
      fold.open = true;
      opened.push(fold);
    }
  });
  addEventListener("afterprint", () => {
    for (const fold of opened.splice(0)) fold.open = false;
  });
}
