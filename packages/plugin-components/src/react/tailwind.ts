import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

// Required, so that it stays out of a bundle, which every command loads whole.
const require = createRequire(import.meta.url);

/** Gives the rules of those classes that are Tailwind's, in its order. */
export async function openTailwind(): Promise<(classes: Set<string>) => string> {
  const tailwind: typeof import("tailwindcss") = require("tailwindcss");
  const theme = readFileSync(require.resolve("tailwindcss/theme.css"), "utf8");
  const ours = readFileSync(new URL("../../assets/tailwind.css", import.meta.url), "utf8");
  // Its `compile` remembers every class that it was ever given, so a page would depend on those before it.
  const design = await tailwind.__unstable__loadDesignSystem(
    theme.replaceAll(/@theme default(?= \{)/g, "@theme default inline") + ours,
  );
  return (classes) => {
    const ordered = design
      .getClassOrder([...classes])
      .flatMap(([name, place]) => (place === null ? [] : { name, place }))
      .sort((left, right) => Number(left.place - right.place));
    return [...new Set(design.candidatesToCss(ordered.map(({ name }) => name)))].join("");
  };
}
