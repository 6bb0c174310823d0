import { MarquetryError } from "@marquetry/core";
import { aliasFault, hintForPasted } from "@marquetry/core/kit";
import { isLight } from "./contrast.ts";
import libraries from "./libraries.cts";
import { paletteOf, type TerminalTheme } from "./theme.ts";

const COLOR = /^#?([\da-f]{6})$/i;
const SHAPE = 'A Base16 theme has the keys base00 to base0F, each like base00: "#1e1e2e".';

interface Entry {
  text: string;
  offset: number;
}

/** Reads a Base16 YAML file, with its colours at the top level or under `palette`. Throws if it is faulty. */
export function readBase16(source: string, file: string): TerminalTheme {
  const text = source.replace(/\r\n?/g, "\n");
  const refuse = (offset: number, message: string, hint = hintForPasted(text) ?? SHAPE): never => {
    const line = text.slice(0, offset).split("\n").length;
    throw new MarquetryError({ id: "theme-invalid", message: `${file}:${line}: ${message}`, hint });
  };
  // Every value stays a string: as numbers, 073642 and 1e2030 would be other colours.
  const document = libraries.yaml().parseDocument(text, { schema: "failsafe", prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    const hint = hintForPasted(text) ?? "Check its indentation and quotes.";
    refuse(error.pos[0], `This is not valid YAML: ${error.message}.`, hint);
  }
  const fault = aliasFault(document);
  if (fault) refuse(fault.offset, `This YAML was not read: ${fault.reason}.`, "Write the values out.");

  const top = entriesOf(document.contents, document);
  const colors = top.has("palette") ? entriesOf(document.get("palette", true), document) : top;
  const palette = paletteOf((slot) => {
    const entry = colors.get(slot.toLowerCase());
    if (!entry) return refuse(top.get("palette")?.offset ?? 0, `The theme has no ${slot}.`);
    if (entry.text === "") {
      return refuse(
        entry.offset,
        `${slot} has no value.`,
        "Put the colour in quotes: a bare # starts a comment.",
      );
    }
    const digits = COLOR.exec(entry.text)?.[1];
    if (!digits) return refuse(entry.offset, `${slot} is "${entry.text}", not six hexadecimal digits.`);
    return `#${digits.toLowerCase()}`;
  });

  const written = top.get("variant");
  const variant = written?.text.toLowerCase() || (isLight(palette.base00) ? "light" : "dark");
  if (variant !== "dark" && variant !== "light") {
    return refuse(written?.offset ?? 0, `The variant cannot be "${variant}".`, "Use dark or light.");
  }
  const stem = file.replace(/^.*[\\/]|\.ya?ml$/gi, "");
  return { name: top.get("name")?.text || top.get("scheme")?.text || stem, variant, palette };
}

/** A mapping's entries, by lower-case key. */
function entriesOf(mapping: unknown, document: import("yaml").Document): Map<string, Entry> {
  const { isAlias, isMap, isScalar } = libraries.yaml();
  const entries = new Map<string, Entry>();
  for (const { key, value } of isMap(mapping) ? mapping.items : []) {
    if (!isScalar(key)) continue;
    const text = String((isAlias(value) ? value.resolve(document) : value) ?? "").trim();
    entries.set(String(key.value).toLowerCase(), { text, offset: key.range?.[0] ?? 0 });
  }
  return entries;
}
