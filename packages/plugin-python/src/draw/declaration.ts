import { type Block, textOf } from "@marquetry/core";
import { component, paragraph, text } from "@marquetry/source-kit";
import type { Entry } from "../plan/members.ts";
import type { Signature } from "../source/objects.ts";
import type { Drawing } from "./drawing.ts";
import { attributeText, callText } from "./signature.ts";

function signatureOf({ object, initializer }: Entry): Signature | undefined {
  return object.signature ?? (initializer?.signature && { ...initializer.signature, returns: undefined });
}

export function declaration(name: string, entry: Entry, { options }: Drawing, width?: number): string {
  const signature = signatureOf(entry);
  if (!options.show_signature) return name;
  return signature ? callText(name, signature, options, width) : attributeText(name, entry.object, options);
}

/** With `signature_crossrefs`, the types of a signature that the site shows are links. */
function signatureBlock(value: string, { object, initializer }: Entry, { options, linker }: Drawing): Block {
  const block: Block = { type: "code", lang: "python", value, props: { classes: ["mq-py-signature"] } };
  if (!options.signature_crossrefs) return block;
  const types = value.replace(/^[\p{L}\p{N}_]+|[\p{L}\p{N}_]+(?=[:=])/gu, "");
  const links = linker.type(types, initializer ?? object).filter(({ type }) => type === "link");
  const unique = [...new Map(links.map((link) => [textOf(link), link])).values()];
  const line = unique.flatMap((link, index) => [text(index === 0 ? "Types: " : ", "), link]);
  return links.length > 0 ? component("python-signature", {}, [block, paragraph(line)]) : block;
}

export function signatureBlocks(name: string, entry: Entry, drawing: Drawing): Block[] {
  const { options } = drawing;
  const overloads = options.show_overloads ? ((entry.initializer ?? entry.object).overloads ?? []) : [];
  // Overloads differ in their types, so those always show.
  const typed = { ...options, show_signature_annotations: true };
  const texts = overloads.map((overload) => callText(name, overload, typed));
  const own = declaration(name, entry, drawing);
  const isRepeated =
    overloads.length > 0 && (options.overloads_only || overloads.at(-1) === entry.object.signature);
  if (options.separate_signature && own !== name && !isRepeated) texts.push(own);
  return texts.map((value) => signatureBlock(value, entry, drawing));
}
