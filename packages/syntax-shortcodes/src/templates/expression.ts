import { FUNCTIONS } from "./functions.ts";
import { TemplateError, type Value } from "./values.ts";

export type Expression = { offset: number } & (
  | { kind: "literal"; value: Value }
  | { kind: "current" }
  | { kind: "variable"; name: string }
  | { kind: "field" | "call"; name: string; of: Expression }
  | { kind: "not"; of: Expression }
  | { kind: "index" | "differs"; of: Expression; other: Expression }
);

const TOKEN = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\.?[A-Za-z_]\w*|\d+|!=|\S/g;
const MOST_TOKENS = 500;
const CONSTANTS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["null", undefined],
]);
const ESCAPES = new Map([
  ["n", "\n"],
  ["t", "\t"],
  ["r", "\r"],
  ["b", "\b"],
  ["f", "\f"],
]);

interface Token {
  text: string;
  offset: number;
}

/** The names that a template has set so far, and the arguments that it reads. */
export interface Names {
  variables: Set<string>;
  fields: Set<string>;
}

/** Parses `code`, which stands at `offset` in its template. */
export function parseExpression(code: string, offset: number, names: Names): Expression {
  const tokens = [...code.matchAll(TOKEN)].map((match) => ({ text: match[0], offset: offset + match.index }));
  if (tokens.length > MOST_TOKENS) throw new TemplateError("This expression is too long", offset);
  return new ExpressionParser(tokens, offset + code.length, names).whole();
}

class ExpressionParser {
  private index = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly end: number,
    private readonly names: Names,
  ) {}

  whole(): Expression {
    const expression = this.pipeline();
    this.expect("");
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.index] ?? { text: "", offset: this.end };
  }

  private take(text: string): boolean {
    const found = this.next.text === text;
    if (found) this.index++;
    return found;
  }

  private expect(text: string): void {
    if (!this.take(text)) this.refuse();
  }

  private refuse(): never {
    const { text, offset } = this.next;
    throw new TemplateError(
      text ? `\`${text}\` is not supported here` : "This expression ends too soon",
      offset,
    );
  }

  private pipeline(): Expression {
    let of = this.condition();
    while (this.take("|")) {
      const { text: name, offset } = this.next;
      if (!FUNCTIONS.has(name)) this.refuse();
      this.index++;
      of = { kind: "call", name, of, offset };
    }
    return of;
  }

  private condition(): Expression {
    const { offset } = this.next;
    if (this.take("not")) return { kind: "not", of: this.condition(), offset };
    const of = this.call();
    return this.take("!=") ? { kind: "differs", of, other: this.call(), offset } : of;
  }

  private call(): Expression {
    const { text: name, offset } = this.next;
    if (!FUNCTIONS.has(name) || this.names.variables.has(name)) return this.path();
    this.index++;
    return { kind: "call", name, of: this.call(), offset };
  }

  private path(): Expression {
    let of = this.operand();
    for (;;) {
      const { text, offset } = this.next;
      const previous = this.tokens[this.index - 1] as Token;
      if (offset !== previous.offset + previous.text.length) return of;
      if (this.take("[")) {
        of = { kind: "index", of, other: this.pipeline(), offset };
        this.expect("]");
      } else if (/^\.\w/.test(text)) {
        this.index++;
        of = { kind: "field", name: text.slice(1), of, offset };
      } else return of;
    }
  }

  private operand(): Expression {
    if (this.take("(")) {
      const inner = this.pipeline();
      this.expect(")");
      return inner;
    }
    const operand = this.operandOf(this.next) ?? this.refuse();
    this.index++;
    return operand;
  }

  private operandOf({ text, offset }: Token): Expression | undefined {
    if (text === ".") return { kind: "current", offset };
    if (text.startsWith(".")) {
      this.names.fields.add(text.slice(1));
      return { kind: "field", name: text.slice(1), of: { kind: "current", offset }, offset };
    }
    if (/^\d/.test(text)) return { kind: "literal", value: Number(text), offset };
    if (/^['"]./s.test(text)) return { kind: "literal", value: unquote(text), offset };
    if (CONSTANTS.has(text)) return { kind: "literal", value: CONSTANTS.get(text), offset };
    return this.names.variables.has(text) ? { kind: "variable", name: text, offset } : undefined;
  }
}

function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_escape, code: string | undefined, letter: string) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES.get(letter) ?? letter),
    );
}
