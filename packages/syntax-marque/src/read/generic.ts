import type { ComponentDefinition, Props } from "@marquetry/core";
import { classProps } from "./nodes.ts";

type Schema = NonNullable<ComponentDefinition["props"]>[string];

/**
 * Marque has no `key=value`, so modifiers stand in for props: `.open` switches on the flag `open`, and
 * `.center` goes to the prop that lists `center` as a choice. Any other modifier is a class.
 */
export function modifierProps(definition: ComponentDefinition, mods: readonly string[]): Props {
  const schemas = Object.entries(definition.props ?? {});
  const props: Props = {};
  const classes: string[] = [];
  for (const mod of mods) {
    const flag = schemas.find(([key, schema]) => key === mod && accepts(schema, true));
    const choice = schemas.find(([key, schema]) => !Object.hasOwn(props, key) && offers(schema, mod));
    if (flag) props[mod] = true;
    else if (choice) props[choice[0]] = mod;
    else classes.push(mod);
  }
  return { ...props, ...classProps(classes) };
}

/** Free text takes any word, so only a schema that refuses some word is a list of choices. */
function offers(schema: Schema, word: string): boolean {
  return accepts(schema, word) && !accepts(schema, `not ${word}`);
}

function accepts(schema: Schema, value: unknown): boolean {
  const result = schema["~standard"].validate(value);
  return !(result instanceof Promise) && !result.issues;
}
