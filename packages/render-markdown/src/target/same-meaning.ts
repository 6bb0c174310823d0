/** Notes on spelling and place, which two readings of the same content need not share. */
const NOT_MEANING = new Set(["position", "data"]);

type Fields = Record<string, unknown>;

/** Whether two nodes, lists of nodes or values say the same. What an include holds belongs to another file. */
export function sameMeaning(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    return a.every((item, index) => sameMeaning(item, b[index]));
  }
  const [first, second] = [a as Fields, b as Fields];
  const isNode = typeof first.type === "string";
  const isIncluded = (key: string): boolean =>
    key === "children"
      ? first.name === "include"
      : key === "value" && (first.props as Fields)?.include !== undefined;
  return Object.keys({ ...first, ...second }).every((key) => {
    if (isNode && (NOT_MEANING.has(key) || isIncluded(key))) return true;
    return isNode && key === "props"
      ? sameMeaning(first[key] ?? {}, second[key] ?? {})
      : sameMeaning(first[key], second[key]);
  });
}

/** The names of the props that did not come back as they were. */
export function lostProps(wanted: Fields | undefined, got: Fields | undefined): string[] {
  return Object.keys(wanted ?? {}).filter((key) => !sameMeaning(wanted?.[key], got?.[key]));
}

/** `fold="open", icon="star"` */
export function describeProps(props: Fields | undefined, names: string[]): string {
  return names.map((name) => `${name}=${JSON.stringify(props?.[name])?.slice(0, 60)}`).join(", ");
}
