import { type Component, walk } from "@marquetry/core";
import { decodeEntities } from "@marquetry/core/kit";

const STYLING = /<\/?(?:font|span|b|i|u|em|strong)(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'))*\s*>/g;

/** The Termynal script shows the code in a `termy` element as HTML, so its tags are colours and not text. */
export function withoutTerminalMarkup(node: Component): void {
  if (!Array.isArray(node.props.classes) || !node.props.classes.includes("termy")) return;
  walk(node, (code) => {
    if (code.type !== "code") return;
    code.value = code.value.replace(STYLING, "").replace(/&#?\w+;/g, (entity) => decodeEntities(entity));
  });
}
