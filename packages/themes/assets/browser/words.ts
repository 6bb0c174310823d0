let known: Record<string, string> | undefined;

/** A word in the page's language, with `values` in place of the names in braces. */
export function word(key: string, english: string, values: Record<string, string | number> = {}): string {
  known ??= JSON.parse(document.querySelector<HTMLMetaElement>('meta[name="mq-words"]')?.content ?? "{}");
  return (known?.[key] ?? english).replace(/\{(\w+)\}/g, (whole, name: string) => `${values[name] ?? whole}`);
}
