import type { Expression } from "./expression.ts";
import { FUNCTIONS, type Host } from "./functions.ts";
import type { Statement, Template } from "./parse.ts";
import { isTrue, Markup, TemplateError, textOf, type Value } from "./values.ts";

interface Scope {
  /** What `.` stands for. */
  current: Value;
  variables: Map<string, Value>;
  host: Host;
}

export function runTemplate(template: Template, data: Map<string, Value>, host: Host): string {
  return runAll(template.statements, { current: data, variables: new Map(), host });
}

function runAll(statements: Statement[] | undefined, scope: Scope): string {
  return (statements ?? []).map((statement) => run(statement, scope)).join("");
}

function run(statement: Statement, scope: Scope): string {
  if (statement.kind === "text") return statement.text;
  const value = evaluate(statement.value, scope);
  switch (statement.kind) {
    case "print":
      return value instanceof Markup ? value.html() : scope.host.escape(textOf(value));
    case "set":
      scope.variables.set(statement.name, value);
      return "";
    case "if":
      return runAll(isTrue(value) ? statement.body : statement.otherwise, scope);
    case "for": {
      if (!isTrue(value)) return runAll(statement.otherwise, scope);
      if (!Array.isArray(value)) throw new TemplateError("`for` needs a list", statement.value.offset);
      const rounds = value.map((current) => {
        if (statement.name) scope.variables.set(statement.name, current);
        return runAll(statement.body, { ...scope, current });
      });
      return rounds.join("");
    }
  }
}

function evaluate(expression: Expression, scope: Scope): Value {
  if (expression.kind === "literal") return expression.value;
  if (expression.kind === "current") return scope.current;
  if (expression.kind === "variable") return scope.variables.get(expression.name);
  const subject = evaluate(expression.of, scope);
  switch (expression.kind) {
    case "not":
      return !isTrue(subject);
    case "differs":
      return textOf(subject) !== textOf(evaluate(expression.other, scope));
    case "index": {
      const index = Number(textOf(evaluate(expression.other, scope)));
      if (Array.isArray(subject) && index in subject) return subject[index];
      throw new TemplateError(`The list has no item at [${index}]`, expression.offset);
    }
    default: {
      const { kind, name, offset } = expression;
      if (kind === "field" && subject instanceof Map) return subject.get(name);
      if (kind === "field" && subject === undefined) return undefined;
      return FUNCTIONS.get(name)?.(subject, scope.host, (reason) => {
        throw new TemplateError(`\`${name}\` ${reason}`, offset);
      });
    }
  }
}
