import { escapeHtml, scalarText } from "@marquetry/core/kit";
import type { Deck } from "../deck/deck.ts";

const KEYS: [keys: string[], meaning: string][] = [
  [["→", "Space", "Enter", "j", "n"], "Next step or slide"],
  [["←", "Backspace", "k", "p"], "Previous step or slide"],
  [["↓", "↑", "PgDn", "PgUp"], "Scroll a tall slide, then move on"],
  [["Home", "g"], "First slide"],
  [["End", "G"], "Last slide"],
  [["1", "2", "Enter"], "Go to slide 12"],
  [["?"], "This list"],
];

/** The bar under the slides and the list of keys. Both stay hidden without the script. */
export function controls({ frontmatter }: Deck): string {
  const byline = [frontmatter.author, frontmatter.date].flat().map(scalarText).filter(Boolean).join(" · ");
  const paging = scalarText(frontmatter.paging) ?? "Slide %d / %d";
  return `<nav class="mq-deck-bar" aria-label="Slides" hidden>
<span class="mq-deck-byline">${escapeHtml(byline)}</span>
<button type="button" data-move="-1" aria-label="Previous">‹</button>
<span role="status" data-paging="${escapeHtml(paging)}"></span>
<button type="button" data-move="1" aria-label="Next">›</button>
<button type="button" data-help aria-label="Keys">?</button>
</nav>
<dialog class="mq-deck-help" aria-label="Keys" tabindex="0">
<dl>\n${KEYS.map(helpRow).join("")}</dl>
<p>Any key closes this list.</p>
</dialog>\n`;
}

function helpRow([keys, meaning]: (typeof KEYS)[number]): string {
  return `<dt>${keys.map((key) => `<kbd>${key}</kbd>`).join(" ")}</dt><dd>${meaning}</dd>\n`;
}
