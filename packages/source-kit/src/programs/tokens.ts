import jsTokens from "js-tokens";

export interface Token {
  type: string;
  value: string;
  startsLine: boolean;
  /** For an opening bracket, the index of the token that closes it. */
  closer?: number;
}

const UNSEEN = /Comment$|^WhiteSpace$|^LineTerminatorSequence$/;
const OPENERS = new Set(["(", "[", "{"]);
const CLOSERS = new Set([")", "]", "}"]);
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(\r?\n)|(.))/gi;
const ESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/** A JavaScript or TypeScript program without its spaces and comments, and with its brackets paired. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  let startsLine = true;
  for (const { type, value } of jsTokens(text)) {
    if (UNSEEN.test(type)) {
      startsLine ||= value.includes("\n");
      continue;
    }
    const token: Token = { type, value, startsLine };
    startsLine = false;
    if (CLOSERS.has(value) || type === "TemplateTail") {
      const opener = open.pop();
      if (opener) opener.closer = tokens.length;
    } else if (OPENERS.has(value) || type === "TemplateHead") {
      open.push(token);
    }
    tokens.push(token);
  }
  for (const opener of open) opener.closer = tokens.length;
  return tokens;
}

/** What a string, or one piece of a template, says. */
export function textIn({ value }: Token): string {
  return value
    .slice(1, value.endsWith("${") ? -2 : -1)
    .replace(ESCAPE, (_all, long?: string, wide?: string, byte?: string, newline?: string, other = "") => {
      const code = long ?? wide ?? byte;
      if (code) return String.fromCodePoint(Number.parseInt(code, 16));
      return newline ? "" : (ESCAPED[other] ?? other);
    });
}
