import { type InlineRule, type Syntax, textOf } from "@marquetry/core";
import { keysIn } from "@marquetry/core/kit";
import { capOf, nameOf } from "./key-names.ts";

export interface KeysOptions {
  /** The site's own keys: what each one's cap says, by its name. */
  keyMap?: Record<string, string>;
}

const KEY = /[\w-]{1,40}|"(?:\\.|[^"\\\n]){1,80}"|'(?:\\.|[^'\\\n]){1,80}'/g;
const COMBINATION = new RegExp(`\\+\\+((?:(?:${KEY.source})\\+){0,12}(?:${KEY.source}))\\+\\+`, "y");
/** In a `kbd`, Ctrl stands for ⌘ on a Mac, so the Mac's own Control key needs its sign. */
const MAC_CONTROL = "⌃";

/** `++ctrl+s++`. With a name that is no key, it is text. */
export const keys: Syntax<KeysOptions> = {
  name: "keys",
  auto: false,
  reader: (options) => ({ inlines: [combination(options)] }),
  writer: () => ({
    inline(node) {
      if (node.type !== "inlineComponent" || node.name !== "kbd") return undefined;
      const names = keysIn(textOf(node)).map(
        (cap) => nameOf(cap === MAC_CONTROL ? "Ctrl" : cap) ?? `"${cap.replace(/["\\]/g, "\\$&")}"`,
      );
      return `++${names.join("+")}++`;
    },
  }),
};

function combination({ keyMap = {} }: KeysOptions): InlineRule {
  const readKey = (key: string): string | undefined => {
    if (/^["']/.test(key)) return key.slice(1, -1).replace(/\\(.)/g, "$1").trim();
    return Object.hasOwn(keyMap, key) ? String(keyMap[key]) : capOf(key);
  };
  return {
    triggers: "+",
    read(start, context) {
      COMBINATION.lastIndex = start;
      const written = COMBINATION.exec(context.source)?.[1];
      const caps = written?.match(KEY)?.map(readKey);
      if (written === undefined || !caps?.every(Boolean)) return undefined;
      // The author named these very keys, so they must not follow the reader's platform.
      const isMac = caps.includes("Cmd") || caps.includes("Option");
      const hasModifier = caps.includes("Ctrl") || caps.includes("Alt");
      const attributes = isMac || hasModifier ? { platform: isMac ? "mac" : "win" } : {};
      const node = context.inlineComponent({ name: "kbd", attributes });
      const value = caps.map((cap) => (isMac && cap === "Ctrl" ? MAC_CONTROL : cap)).join("+");
      node.children = [{ type: "text", value }];
      return { end: start + written.length + 4, node };
    },
  };
}
