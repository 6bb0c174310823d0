import type { AnyComponent } from "../tree/nodes.ts";

const TEXT_PROPS = ["heading", "label", "name", "subtitle", "description", "caption", "text"];
/** As in `name="navbar-logo"`, which is for a program. */
const IDENTIFIER = /^[a-z][\w-]*$/;

/** The props of an unknown component that hold words for the reader. */
export function unknownTexts({ props }: AnyComponent): string[] {
  return TEXT_PROPS.flatMap((name) => {
    const value = props[name];
    return typeof value === "string" && !(name === "name" && IDENTIFIER.test(value)) ? [value] : [];
  });
}
