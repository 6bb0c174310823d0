import { type Diagnostic, diagnose, type Problem } from "../diagnostics/diagnostic.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Decoded {
  /** Without a byte-order mark. Undefined when the bytes are not text. */
  text: string | undefined;
  encoding: Encoding;
  bom: boolean;
  diagnostics: Diagnostic[];
}

const SAVE_AS_UTF8 = "Save the file as UTF-8.";
const SAMPLE_SIZE = 4096;
const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/** Turns a file's bytes into text: by its byte-order mark, else as UTF-8, else by a guess that it reports. */
export function decode(bytes: Uint8Array, file?: string): Decoded {
  const marked = markedEncoding(bytes);
  const result = (text: string | undefined, encoding: Encoding, problem?: Problem, line = 1): Decoded => ({
    text,
    encoding,
    bom: marked !== undefined,
    diagnostics: problem ? [diagnose(problem, file, { line, column: 1 })] : [],
  });

  const wide = marked === "utf-8" ? undefined : (marked ?? guessUtf16(bytes));
  if (wide) {
    const text = new TextDecoder(wide).decode(bytes);
    if (looksBinary(text)) return result(undefined, wide, NOT_TEXT);
    return result(text, wide, marked ? undefined : guessed("UTF-16"));
  }

  try {
    const text = strictUtf8.decode(bytes);
    return looksBinary(text) ? result(undefined, "utf-8", NOT_TEXT) : result(text, "utf-8");
  } catch {
    const lossy = new TextDecoder().decode(bytes);
    if (looksBinary(lossy)) return result(undefined, "utf-8", NOT_TEXT);
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
    if (marked || mostlyUtf8(lossy)) return result(lossy, "utf-8", DAMAGED, line);
    return result(decodeWindows1252(bytes), "windows-1252", guessed("Windows-1252"), line);
  }
}

const NOT_TEXT: Problem = {
  id: "file-undecodable",
  severity: "error",
  message: "This file is not text in UTF-8, UTF-16 or Windows-1252.",
  hint: "Save it as UTF-8, or give it another extension if it is binary.",
};

const DAMAGED: Problem = {
  id: "encoding-damaged",
  severity: "error",
  message: "This file is UTF-8 with some invalid bytes, which show as \uFFFD.",
  hint: `Type those characters again. ${SAVE_AS_UTF8}`,
};

function guessed(name: string): Problem {
  return {
    id: "encoding-guessed",
    severity: "info",
    message: `This file is not UTF-8, so it was read as ${name}.`,
    hint: SAVE_AS_UTF8,
  };
}

function markedEncoding([first, second, third]: Uint8Array): Encoding | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return undefined;
}

/** Markup is mostly ASCII, which in UTF-16 leaves zeros in every other byte. */
function guessUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  const even = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.max(even, odd) < Math.max(2, sample.length / 16)) return undefined;
  if (odd > even * 8) return "utf-16le";
  return even > odd * 8 ? "utf-16be" : undefined;
}

/** A stray control character is still text; many are not. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being counted
  const controls = sample.match(/[\0-\x06\x0e-\x1a]/g)?.length ?? 0;
  return controls > 1 && controls > sample.length / 50;
}

function mostlyUtf8(lossy: string): boolean {
  const invalid = lossy.match(/\uFFFD/g)?.length ?? 0;
  const valid = lossy.match(/[\u0080-\uFFFC]/g)?.length ?? 0;
  return valid >= invalid;
}

/** Some Node 20 releases decode Windows-1252 as Latin-1 unless they are streaming. */
function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
