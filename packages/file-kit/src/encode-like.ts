import type { Diagnostic } from "@marquetry/core";
import { decode, diagnose } from "@marquetry/core/kit";

export interface Encoded {
  bytes: Uint8Array;
  diagnostics: Diagnostic[];
}

/** A file's new text, in the encoding that it had and with its byte-order mark. */
export function encodeLike(text: string, original: Uint8Array, file: string): Encoded {
  const { encoding, bom, text: before } = decode(original);
  if (text === before) return { bytes: original, diagnostics: [] };
  const marked = bom ? `\uFEFF${text}` : text;
  if (encoding === "utf-8") return { bytes: Buffer.from(marked), diagnostics: [] };
  if (encoding !== "windows-1252") {
    const bytes = Buffer.from(marked, "utf16le");
    return { bytes: encoding === "utf-16be" ? bytes.swap16() : bytes, diagnostics: [] };
  }
  const bytes = toWindows1252(text);
  if (bytes) return { bytes, diagnostics: [] };
  const message = "The new text has characters that Windows-1252 lacks, so it is written as UTF-8.";
  const hint = "Open the file as UTF-8 from now on.";
  return {
    bytes: Buffer.from(text),
    diagnostics: [diagnose({ id: "encoding-changed", message, hint }, file)],
  };
}

function toWindows1252(text: string): Uint8Array | undefined {
  const characters = new TextDecoder("windows-1252").decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
  );
  const codes = Array.from(text, (character) => characters.indexOf(character));
  return codes.includes(-1) ? undefined : Uint8Array.from(codes);
}
