/** A fault in a template, at an offset of its text. */
export class TemplateError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** HTML, which is printed unescaped. It is made only when it is asked for. */
export class Markup {
  constructor(
    readonly html: () => string,
    /** For a shortcode's body: the same, read as Markdown. */
    readonly rendered: () => string = html,
  ) {}
}

export type Value = string | number | boolean | undefined | Markup | Value[] | Map<string, Value>;

export function isTrue(value: Value): boolean {
  if (value instanceof Markup) return value.html() !== "";
  if (value instanceof Map) return value.size > 0;
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function textOf(value: Value): string {
  if (value instanceof Markup) return value.html();
  if (value instanceof Map) return textOf([...value.values()]);
  return Array.isArray(value) ? value.map(textOf).join(", ") : String(value ?? "");
}
