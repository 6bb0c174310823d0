import type { Diagnostic } from "@marquetry/core";
import { byId, element } from "../elements.ts";

const MOST_SHOWN = 200;

export function showProblems(diagnostics: Diagnostic[], goTo: (diagnostic: Diagnostic) => void): void {
  const heading = byId("problem-count");
  const summary = summaryOf(diagnostics.length);
  // A screen reader announces every change, even to the same words.
  if (heading.textContent !== summary) heading.textContent = summary;
  heading.classList.toggle("clean", diagnostics.length === 0);

  const items = diagnostics.slice(0, MOST_SHOWN).map((diagnostic) => {
    const button = buttonFor(diagnostic);
    button.addEventListener("click", () => goTo(diagnostic));
    return element("li", "", button);
  });
  byId("problems").replaceChildren(...items);
}

function summaryOf(count: number): string {
  if (count === 0) return "No problems";
  if (count > MOST_SHOWN) return `The first ${MOST_SHOWN} of ${count} problems`;
  return count === 1 ? "1 problem" : `${count} problems`;
}

function buttonFor({ id, severity, line, column, message, hint }: Diagnostic): HTMLButtonElement {
  return element(
    "button",
    `problem ${severity}`,
    element("span", "place", `${line}:${column}`),
    element("span", "message", element("b", "severity", severity), " ", message),
    element("span", "hint", hint, " ", element("span", "id", id)),
  );
}
