import { LIMITS } from "@marquetry/core";
import { type Expression, type Names, parseExpression } from "./expression.ts";
import { TemplateError } from "./values.ts";

interface Branching {
  kind: "if" | "for";
  /** A loop's variable. */
  name?: string;
  value: Expression;
  body: Statement[];
  otherwise?: Statement[];
}

export type Statement =
  | { kind: "text"; text: string }
  | { kind: "print"; value: Expression }
  | { kind: "set"; name: string; value: Expression }
  | Branching;

export interface Template {
  statements: Statement[];
  /** The arguments that it reads, with `args` and `content`. */
  fields: Set<string>;
}

const IF = /^if\b/;
const FOR = /^for\b(?:\s+(\w+)\s*<-)?/;
const SET = /^([A-Za-z_]\w*)\s*:?=(?!=)/;

/** Throws a `TemplateError` at the first thing that is not supported. */
export function parseTemplate(text: string): Template {
  const builder = new Builder();
  let position = 0;
  let trimsStart = false;
  for (;;) {
    const start = text.indexOf("{{", position);
    const before = text.slice(position, start < 0 ? undefined : start);
    const literal = trimsStart ? before.trimStart() : before;
    const trimsEnd = start >= 0 && /^-\s/.test(text.slice(start + 2, start + 4));
    builder.add({ kind: "text", text: trimsEnd ? literal.trimEnd() : literal });
    if (start < 0) return builder.finish();

    const end = text.indexOf("}}", start);
    if (end < 0) throw new TemplateError("This `{{` has no `}}`", start);
    trimsStart = /^\s-/.test(text.slice(end - 2, end));
    const codeEnd = trimsStart ? end - 1 : end;
    const code = text.slice(start + (trimsEnd ? 3 : 2), codeEnd).trimStart();
    builder.read(code.trimEnd(), codeEnd - code.length);
    position = end + 2;
  }
}

class Builder {
  private readonly statements: Statement[] = [];
  private readonly open: Branching[] = [];
  private readonly names: Names = { variables: new Set(), fields: new Set() };

  add(statement: Statement): void {
    const parent = this.open.at(-1);
    (parent?.otherwise ?? parent?.body ?? this.statements).push(statement);
  }

  read(code: string, offset: number): void {
    if (code.startsWith("//")) return;
    if (code === "end" || code === "else") {
      const parent = code === "end" ? this.open.pop() : this.open.at(-1);
      if (!parent || (code === "else" && parent.otherwise)) {
        throw new TemplateError(`This \`${code}\` belongs to no \`if\` or \`for\``, offset);
      }
      if (code === "else") parent.otherwise = [];
      return;
    }

    const branch = IF.exec(code) ?? FOR.exec(code);
    const [lead = "", name] = branch ?? SET.exec(code) ?? [];
    const value = parseExpression(code.slice(lead.length), offset + lead.length, this.names);
    if (name) this.names.variables.add(name);
    if (!branch) {
      this.add(name ? { kind: "set", name, value } : { kind: "print", value });
      return;
    }
    if (this.open.length >= LIMITS.nesting) throw new TemplateError("This is nested too deeply", offset);
    const statement: Branching = { kind: lead === "if" ? "if" : "for", name, value, body: [] };
    this.add(statement);
    this.open.push(statement);
  }

  finish(): Template {
    const unclosed = this.open.at(-1);
    if (unclosed) throw new TemplateError(`This \`${unclosed.kind}\` has no \`end\``, unclosed.value.offset);
    return { statements: this.statements, fields: this.names.fields };
  }
}
