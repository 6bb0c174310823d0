import { isRecord } from "@marquetry/core/kit";
import { type Token, textIn, tokensOf } from "./tokens.ts";

export type Literal = string | number | boolean | null | Literal[] | { [key: string]: Literal };

/** A value, which is undefined if only running the program would tell it, and the index after it. */
type Reading = [value: Literal | undefined, next: number];

const KEYWORDS = new Map<string, Literal>(Object.entries({ true: true, false: false, null: null }));
const DECLARERS = new Set(["const", "let", "var", "function"]);
const ENDS = new Set([",", ";", ")", "]", "}"]);
const DEEPEST = 100;
/** Constants that each repeat the one before could otherwise grow without end. */
const MOST_STEPS = 500_000;

/**
 * Reads the plain data in a configuration that is a program. It follows the file's own constants and
 * functions without parameters. Any other call stands for its first argument if that is an object or a
 * list, as `defineConfig({…})` does. What has to be computed is left out.
 */
export class ProgramLiterals {
  /** How many items of lists and spreads have been left out so far. */
  leftOut = 0;
  private readonly tokens: Token[];
  private readonly declarations = new Map<string, number>();
  private depth = 0;
  private steps = 0;

  constructor(text: string) {
    this.tokens = tokensOf(text);
    this.tokens.forEach(({ value }, index) => {
      if (DECLARERS.has(this.word(index - 1)) && !this.declarations.has(value)) {
        this.declarations.set(value, index);
      }
    });
  }

  at(key: string): Literal | undefined {
    return this.first((index) => {
      if (this.keyAt(index) !== key) return undefined;
      if (this.declarations.get(key) === index) return this.named(key);
      return [":", "="].includes(this.word(index + 1)) ? this.expression(index + 2)[0] : undefined;
    });
  }

  /** What follows `export default` or `module.exports =`. */
  exported(): Literal | undefined {
    return this.first((index) => {
      const words = `${this.word(index)} ${this.word(index + 1)}`;
      return ["export default", "exports ="].includes(words) ? this.expression(index + 2)[0] : undefined;
    });
  }

  /** The first argument in a call of the function `name`. */
  argumentOf(name: string): Literal | undefined {
    return this.first((index) =>
      this.word(index) === name && this.word(index + 1) === "(" ? this.expression(index + 2)[0] : undefined,
    );
  }

  private first(read: (index: number) => Literal | undefined): Literal | undefined {
    for (let index = 0; index < this.tokens.length; index++) {
      const value = read(index);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  private word(index: number): string {
    return this.tokens[index]?.value ?? "";
  }

  private keyAt(index: number): string {
    const token = this.tokens[index];
    return token?.type === "StringLiteral" ? textIn(token) : this.word(index);
  }

  /** The index after a token, or after all that it opens. */
  private after(index: number): number {
    return (this.tokens[index]?.closer ?? index) + 1;
  }

  private ends(index: number): boolean {
    const token = this.tokens[index];
    return !token || ENDS.has(token.value) || /^Template(?:Middle|Tail)$/.test(token.type);
  }

  /** The first of some words from `index` on, outside brackets, or else the end of the expression. */
  private seek(index: number, ...words: string[]): number {
    let next = index;
    while (!this.ends(next) && !words.includes(this.word(next))) next = this.after(next);
    return next;
  }

  private expression(index: number): Reading {
    if (this.ends(index) || this.depth > DEEPEST || this.steps++ > MOST_STEPS) return [undefined, index];
    this.depth++;
    const reading = this.operation(this.operand(index));
    this.depth--;
    return reading;
  }

  private operation([left, index]: Reading): Reading {
    const operator = this.word(index);
    if (this.ends(index) || operator === "as" || operator === "satisfies") return [left, index];
    if (!["+", "||", "??"].includes(operator)) {
      const startsStatement = this.tokens[index]?.startsLine && this.tokens[index].type === "IdentifierName";
      return [startsStatement ? left : undefined, index];
    }
    const [right, next] = this.expression(index + 1);
    if (operator !== "+") return [left ?? right, next];
    return [typeof left === "string" && typeof right === "string" ? left + right : undefined, next];
  }

  private operand(index: number): Reading {
    const token = this.tokens[index];
    const next = this.after(index);
    if (!token) return [undefined, next];
    const { type, value } = token;
    if (value === "async" || value === "await") return this.expression(next);
    if (value === "function") return [this.returned(this.seek(next, "{")), this.tokens.length];
    if (value === "(") {
      const arrow = this.word(next) === ":" ? this.seek(next, "=>") : next;
      if (this.word(arrow) !== "=>") return [this.expression(index + 1)[0], next];
      return [this.returned(arrow + 1), this.tokens.length];
    }
    if (value === "[") return [this.list(index), next];
    if (value === "{") return [this.object(index), next];
    if (type === "StringLiteral" || type === "NoSubstitutionTemplate") return [textIn(token), next];
    if (type === "TemplateHead") return [this.template(index), next];
    if (type === "NumericLiteral") return [Number(value.replaceAll("_", "")), next];
    if (value === "-" && this.tokens[next]?.type === "NumericLiteral") return [-this.word(next), next + 1];
    if (KEYWORDS.has(value)) return [KEYWORDS.get(value), next];
    return type === "IdentifierName" ? this.reference(index) : [undefined, next];
  }

  /** A name, with the members and calls that follow it. */
  private reference(index: number): Reading {
    let value = this.named(this.word(index));
    let next = index + 1;
    for (; this.word(next) === "."; next += 2) value = memberOf(value, this.word(next + 1));
    if (this.word(next) === "<") next = this.seek(next, "(");
    if (this.word(next) !== "(") return [value, next];
    if (this.word(next + 1) === ")") return [value, next + 2];
    const [argument] = this.expression(next + 1);
    const isPath = this.word(index) === "require" && this.word(next - 1) === "resolve";
    const wraps = next === index + 1 || this.word(next - 1) === ">";
    return [isPath || (wraps && typeof argument === "object") ? argument : undefined, this.after(next)];
  }

  /** The value of one of the file's constants or functions. */
  named(name: string): Literal | undefined {
    const index = this.declarations.get(name);
    if (index === undefined) return undefined;
    if (this.word(index - 1) === "function") return this.expression(index - 1)[0];
    // A type may stand before the sign, and have commas of its own.
    let sign = index + 1;
    while (!["=", ";", ""].includes(this.word(sign))) sign = this.after(sign);
    return this.word(sign) === "=" ? this.expression(sign + 1)[0] : undefined;
  }

  private returned(body: number): Literal | undefined {
    if (this.word(body) !== "{") return this.expression(body)[0];
    for (let index = body + 1; index < this.after(body) - 1; index = this.after(index)) {
      if (this.word(index) === "return") return this.expression(index + 1)[0];
    }
    return undefined;
  }

  /** Where each item between a pair of brackets starts. */
  private itemsIn(opener: number): number[] {
    const starts: number[] = [];
    for (let index = opener + 1; index < this.after(opener) - 1; index = this.seek(index) + 1) {
      if (!this.ends(index)) starts.push(index);
    }
    return starts;
  }

  private list(opener: number): Literal[] {
    return this.itemsIn(opener).flatMap((index) => {
      const spreads = this.word(index) === "...";
      const [value] = this.expression(spreads ? index + 1 : index);
      if (value === undefined) this.leftOut++;
      if (spreads) return Array.isArray(value) ? value : [];
      return value === undefined ? [] : [value];
    });
  }

  private object(opener: number): Literal {
    const entries = this.itemsIn(opener).flatMap((index): [string, Literal][] => {
      if (this.word(index) === "...") {
        const [spread] = this.expression(index + 1);
        if (spread === undefined) this.leftOut++;
        return Object.entries(spread ?? {});
      }
      const key = this.word(index) === "[" ? this.expression(index + 1)[0] : this.keyAt(index);
      const colon = this.after(index);
      const [value] = this.expression(this.word(colon) === ":" ? colon + 1 : index);
      return typeof key === "string" && value !== undefined ? [[key, value]] : [];
    });
    return Object.fromEntries(entries);
  }

  private template(head: number): string | undefined {
    let text = "";
    for (let index = head; ; ) {
      const piece = this.tokens[index];
      if (!piece?.type.startsWith("Template")) return undefined;
      text += textIn(piece);
      if (piece.type === "TemplateTail") return text;
      const [value, next] = this.expression(index + 1);
      if (value === undefined || typeof value === "object") return undefined;
      text += value;
      index = next;
    }
  }
}

function memberOf(value: Literal | undefined, key: string): Literal | undefined {
  return isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}
