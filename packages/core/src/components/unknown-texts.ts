import type { AnyComponent } from "../tree/nodes.ts";

const TEXT_PROPS = ["heading", "label", "name", "subtitle", "description", "caption", "text"];
const STYLE_PROPS = ["id", "classes", "className", "style"];
/** As in `name="navbar-logo"`, which is for a program. */
const IDENTIFIER = /^[a-z][\w-]*$/;

/** The props of an unknown component that hold words for the reader. */
export function unknownTexts({ props }: AnyComponent): string[] {
  return TEXT_PROPS.flatMap((name) => {
    const value = props[name];
    return typeof value === "string" && isForReader(name, value) ? [value] : [];
  });
}

function isForReader(name: string, value: string): boolean {
  return TEXT_PROPS.includes(name) && !(name === "name" && IDENTIFIER.test(value));
}

/** The names of its other props that may hold words. No renderer shows them. */
export function unshownProps({ props }: AnyComponent): string[] {
  return Object.entries(props).flatMap(([name, value]) => {
    const isText = typeof value === "string";
    const isShown = isText && (isForReader(name, value) || name === "href");
    const mayHoldWords = isText ? value !== "" : typeof value === "object" && value !== null;
    return mayHoldWords && !isShown && !STYLE_PROPS.includes(name) ? [name] : [];
  });
}
