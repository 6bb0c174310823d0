import type { Diagnostic } from "@marquetry/core";
import { componentNameOf } from "./components/names.ts";

/** A component that nothing draws. */
export interface UndrawnComponent {
  name: string;
  /** The file that would draw it, from the site's folder. */
  file: string;
  /** Its `component-unknown` findings, in the order in which they were given. */
  places: [Diagnostic, ...Diagnostic[]];
}

type Summary = Pick<Diagnostic, "message" | "hint">;

const NAMED = /^(?:There is no|The) component "([^"]+)"/;
const UNKNOWN = "There is no";
const UNSHOWN = / These props are not shown: (.*)\.$/;
const GENERAL_REMEDY = "A plugin can add this one.";

/** The unknown components among some findings, the most used first. */
export function undrawnComponents(diagnostics: readonly Diagnostic[]): UndrawnComponent[] {
  const byFile = new Map<string, UndrawnComponent>();
  for (const place of diagnostics) {
    const name = place.id === "component-unknown" ? NAMED.exec(place.message)?.[1] : undefined;
    if (name === undefined) continue;
    const file = `components/${componentNameOf(name)}.md`;
    const known = byFile.get(file);
    if (known) known.places.push(place);
    else byFile.set(file, { name, file, places: [place] });
  }
  return [...byFile.values()].sort((a, b) => b.places.length - a.places.length);
}

/**
 * The same findings, with one message for all uses of an unknown component: its count, and the file that would
 * draw it. Each keeps its place, and a report shows equal messages once.
 */
export function withUndrawnGrouped(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const summaries = new Map<Diagnostic, Summary>();
  for (const undrawn of undrawnComponents(diagnostics)) {
    const summary = summaryOf(undrawn);
    for (const place of undrawn.places) summaries.set(place, summary);
  }
  return diagnostics.map((one) => ({ ...one, ...summaries.get(one) }));
}

function summaryOf({ name, file, places }: UndrawnComponent): Summary {
  const [first] = places;
  const uses = places.length === 1 ? "It is used once" : `It is used in ${places.length} places`;
  // A component whose own code failed says why.
  if (!first.message.startsWith(UNKNOWN)) return { message: `${first.message} ${uses}.`, hint: first.hint };
  const props = new Set(places.flatMap(({ message }) => UNSHOWN.exec(message)?.[1]?.split(", ") ?? []));
  const unshown = props.size > 0 ? ` These props are not shown: ${[...props].join(", ")}.` : "";
  const remedy = `To draw it, write \`${file}\`. If that would be a page, also set \`components = "components"\` in \`marquetry.toml\`.`;
  return {
    message: `There is no component "${name}". ${uses}, and shows only its content.${unshown}`,
    hint: first.hint.replace(GENERAL_REMEDY, () => remedy),
  };
}
