/** What Temml passes to a macro that is a function. */
interface TokenReader {
  consumeSpaces(): void;
  future(): { text: string };
  popToken(): { text: string };
  pushToken(token: { text: string }): void;
  consumeArg(): { tokens: { text: string }[] };
}

/** As in MathJax, a definition holds for the rest of the page. Temml keeps only those of `\gdef`. */
export const LASTING_DEFINITIONS: Readonly<Record<string, unknown>> = {
  "\\def": "\\gdef",
  "\\newcommand": newCommand,
  "\\renewcommand": newCommand,
  "\\DeclareMathOperator": (reader: TokenReader) =>
    skip(reader, "*") ? "\\mq@operator{\\operatorname*}" : "\\mq@operator{\\operatorname}",
  "\\mq@operator": "\\gdef#2{#1{#3}}",
};

function newCommand(reader: TokenReader): string {
  skip(reader, "*");
  const token = reader.consumeArg().tokens.find(({ text }) => text !== " ");
  if (!token) throw new SyntaxError("a new command needs a name");
  const name = token.text;
  let count = 0;
  if (skip(reader, "[")) {
    count = Number(reader.popToken().text);
    if (!(count >= 0) || !skip(reader, "]")) throw new SyntaxError(`${name} needs 0 to 9 arguments`);
    if (skip(reader, "[")) throw new SyntaxError(`${name} cannot have an optional argument`);
  }
  // The result is itself a macro's text: `#1` takes the name, and `##` stands for `#`.
  reader.pushToken(token);
  return `\\gdef#1${Array.from({ length: count }, (_, index) => `##${index + 1}`).join("")}`;
}

function skip(reader: TokenReader, text: string): boolean {
  reader.consumeSpaces();
  if (reader.future().text !== text) return false;
  reader.popToken();
  return true;
}
