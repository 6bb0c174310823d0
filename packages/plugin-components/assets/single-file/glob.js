import { globSync } from "tinyglobby";

/** Vite's `import.meta.glob`, for a module in `folder`. */
export function globber(folder, load) {
  return (patterns, { eager, import: name, query, as } = {}) => {
    const isRaw = as === "raw" || query === "?raw";
    const paths = globSync([patterns].flat(), { cwd: folder }).map((path) =>
      path.replace(/^(?!\.\.?\/)/, "./"),
    );
    function exportsOf(path) {
      const exports = isRaw ? { default: load(`${path}?raw`) } : load(path);
      return name || as ? exports[name ?? "default"] : exports;
    }
    return Object.fromEntries(
      paths.sort().map((path) => [path, eager ? exportsOf(path) : async () => exportsOf(path)]),
    );
  };
}
