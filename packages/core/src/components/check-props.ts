import * as v from "valibot";
import type { Problem } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { ComponentDefinition } from "../plugin/component.ts";
import type { Report } from "../plugin/plugin.ts";
import type { AnyComponent, PropValue } from "../tree/nodes.ts";
import { prop } from "./prop-types.ts";

const COMMON: Record<string, v.GenericSchema> = {
  id: v.optional(prop.text),
  classes: v.optional(v.array(v.string("a list of names"), "a list of names")),
};

/** Brings each prop to its declared type. A bad value is reported and left out; an unknown prop is kept. */
export function checkProps(node: AnyComponent, definition: ComponentDefinition, report: Report): void {
  const schemas = { ...COMMON, ...definition.props };
  for (const [name, schema] of Object.entries(schemas)) {
    const given = node.props[name];
    if (given === undefined && schema.type === "optional" && v.getDefault(schema) === undefined) continue;
    const result = v.safeParse(schema, given);
    if (!result.success) reportBadValue(node, name, result.issues[0].message, report);
    const value = result.success ? result.output : v.getDefault(schema);
    if (value === undefined) delete node.props[name];
    else node.props[name] = value as PropValue;
  }

  for (const name of Object.keys(node.props)) {
    if (Object.hasOwn(schemas, name)) continue;
    if (name === "title") {
      reportSpareTitle(node, (problem) => report(problem, node));
      continue;
    }
    const known = Object.keys(definition.props ?? {});
    const guess = nearest(name, [...known, "title"]);
    const choices = known.length > 0 ? `Its props are: ${known.join(", ")}.` : "Remove it.";
    const hint = guess ? `Did you mean "${guess}"?` : choices;
    report({ id: "prop-unknown", message: `"${node.name}" has no prop "${name}".`, hint }, node);
  }
}

/** Readers turn a `title` prop into the title, so one that is still a prop will not be drawn. */
function reportSpareTitle({ name, props }: AnyComponent, report: (problem: Problem) => void): void {
  if (props.title === undefined || props.title === "") return;
  report({
    id: "title-unused",
    message: `The title ${JSON.stringify(props.title).slice(0, 80)} of "${name}" is not shown.`,
    hint: "Give it one title, as text, in its opening marker.",
  });
}

function reportBadValue(node: AnyComponent, name: string, expected: string, report: Report): void {
  const given = node.props[name];
  if (given === undefined) {
    report(
      { id: "prop-missing", message: `"${node.name}" needs the prop "${name}".`, hint: `Add ${name}="…".` },
      node,
    );
    return;
  }
  const message = `${JSON.stringify(given).slice(0, 80)} is not a valid "${name}" for "${node.name}".`;
  // Valibot's own messages are whole sentences; ours name what is expected.
  report(
    { id: "prop-invalid", message, hint: /^[A-Z]/.test(expected) ? expected : `It must be ${expected}.` },
    node,
  );
}
