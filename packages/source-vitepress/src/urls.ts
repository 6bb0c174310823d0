import { dataOf, NOT_FOUND_URL, stringOf, withoutPageExtension } from "@marquetry/source-kit";

/** `:name` is one segment of a path. `:name*`, `:name+` and `:name(.*)` are any number. */
const PARAMETER = /:(\w+)(\(\.[*+]\)|[*+])?/g;

/** Returns what gives a page's path after `rewrites`: a function, or a table whose first match counts. */
export function rewriterOf(rewrites: unknown): (path: string) => string {
  if (typeof rewrites === "function") return (path) => stringOf(rewrites(path)) ?? path;
  const written = Object.entries(dataOf(rewrites)).filter(([, to]) => typeof to === "string");
  const rules = written.map(([from, to]) => {
    const names = [...from.matchAll(PARAMETER)].map(([, name]) => name);
    const pattern = from.replace(
      new RegExp(`${PARAMETER.source}|[^\\w/]`, "g"),
      (found, name?: string, many?: string) => {
        if (name === undefined) return found.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
        return many ? "(.*)" : "([^/]+)";
      },
    );
    return { names, pattern: new RegExp(`^${pattern}$`), to: String(to) };
  });
  return (path) => {
    for (const { names, pattern, to } of rules) {
      const match = pattern.exec(path);
      if (match) return to.replace(PARAMETER, (_, name: string) => match[names.indexOf(name) + 1] ?? "");
    }
    return path;
  };
}

/** VitePress writes `a/b.html` with `cleanUrls` too, and leaves it to the host to serve that at `/a/b`. */
export function pageUrl(path: string): string {
  const segments = withoutPageExtension(path)
    .split("/")
    .filter((segment) => !/^\.*$/.test(segment));
  const url = `/${segments.join("/")}.html`;
  return url === "/404.html" ? NOT_FOUND_URL : url.replace(/\/index\.html$/, "/");
}
