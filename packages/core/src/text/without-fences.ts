const FENCED = /^[ \t]*(`{3,}|~{3,})[\s\S]*?(?:^[ \t]*\1|(?![\s\S]))/gm;

/** A page without its fenced code, roughly: for a look at a text that has not been parsed. */
export function withoutFences(source: string): string {
  return source.replace(FENCED, "");
}
