import picomatch from "picomatch";

/** An entry that stands for the pages and folders that no other entry lists. */
export interface Pattern {
  /** Takes a path from the folder of the entry. A folder's ends in a slash. */
  matches(path: string): boolean;
  /** Whether it may match below the folder's own pages and folders. */
  deep: boolean;
  /** Whether deeper matches stay in their folders' sections. */
  nested: boolean;
  /** It takes what is left once every other pattern has had its turn. */
  last: boolean;
}

const REST = /^\.\.\.\s*(\|\s*flat\b)?\s*(?:\|\s*(?:(regex|glob)=)?(.*))?$/;

/** Reads a glob, or the `... | flat | regex=…` of awesome-pages. Throws on a bad expression. */
export function patternOf(target: string): Pattern | undefined {
  const rest = REST.exec(target);
  if (!rest && !target.includes("*")) return undefined;
  const [, flat, kind, filter = flat ? "**/*.md" : "*"] = rest ?? [target, "flat", "glob", target];
  const shape = { nested: !flat, last: rest !== null && rest[3] === undefined };
  if (kind === "regex") {
    const expression = new RegExp(filter);
    return { ...shape, deep: true, matches: (path) => expression.test(path.replace(/\/$/, "")) };
  }
  const glob = filter.replace(/\/$/, "");
  const fits = picomatch(glob || "*");
  return {
    ...shape,
    deep: /\/|\*\*/.test(glob),
    matches: (path) => (glob === filter || path.endsWith("/")) && fits(path.replace(/\/$/, "")),
  };
}
