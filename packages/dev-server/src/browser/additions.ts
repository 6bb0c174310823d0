import type { Diagnostic } from "@marquetry/core";
import { html, raw } from "hono/html";

/** A build writes no name that begins with a dot here, so nothing of a site is hidden by this path. */
export const CLIENT_PATH = "/.marquetry/";
export const BLANK_PAGE = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark"><title>Marquetry</title><body></body></html>`;

const MOST_SHOWN = 50;
const RANKS = { error: 0, warning: 1, info: 2 };

export const assetFile = (name: string): Bun.BunFile =>
  Bun.file(new URL(`../../assets/${name}`, import.meta.url));

/** Adds the two things that a built page lacks: the reload script, and a panel if there are problems. */
export async function withAdditions(
  page: string,
  diagnostics: Diagnostic[],
  version: string,
): Promise<string> {
  const script = `<script type="module" src="${CLIENT_PATH}reload.js" data-version="${version}"></script>`;
  const problems = diagnostics.filter(({ severity }) => severity !== "info");
  const panel = problems.length > 0 ? await panelOf(problems) : "";
  const bodyEnd = page.lastIndexOf("</body>");
  const at = bodyEnd < 0 ? page.length : bodyEnd;
  return page.slice(0, at) + panel + script + page.slice(at);
}

/** In a shadow root, so that neither the panel's styles nor the site's reach the other. */
async function panelOf(problems: Diagnostic[]): Promise<string> {
  const ordered = problems.toSorted((left, right) => RANKS[left.severity] - RANKS[right.severity]);
  const unshown = problems.length - MOST_SHOWN;
  const panel = await html`<marquetry-problems><template shadowrootmode="open">
    <style>${raw(await assetFile("problems.css").text())}</style>
    <aside aria-label="Problems">
      <details open class="${ordered[0]?.severity}">
        <summary>${problems.length} ${problems.length === 1 ? "problem" : "problems"}</summary>
        <ul tabindex="0">
          ${ordered.slice(0, MOST_SHOWN).map(itemOf)}
          ${unshown > 0 && html`<li>${unshown} more are listed in the terminal.</li>`}
        </ul>
      </details>
    </aside>
  </template></marquetry-problems>`;
  return panel.toString();
}

function itemOf({ severity, file, line, column, message, hint }: Diagnostic): ReturnType<typeof html> {
  return html`<li class="${severity}">
    <p class="place"><b>${severity}</b> ${file}:${line}:${column}</p>
    <p>${withCode(message)}</p>
    ${hint && html`<p class="hint">${withCode(hint)}</p>`}
  </li>`;
}

/** Messages put names between backticks. */
function withCode(text: string): unknown[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
}
