import { relative } from "node:path";
import { diagnose, nearest } from "@marquetry/core/kit";
import type { RoutedModel, SiteFolder } from "@marquetry/site-model";
import { reportAtLine } from "@marquetry/source-kit";
import { WORD_KEYS } from "@marquetry/words";

/** Notes each key of `words`, in the site or one of its editions, that names no word. */
export function reportUnknownWords({ settings, editions = [] }: RoutedModel, folder: SiteFolder): void {
  const tables = [settings.words, ...editions.map((edition) => edition.settings?.words)];
  const unknown = new Set(tables.flatMap((words) => Object.keys(words ?? {})));
  for (const key of WORD_KEYS) unknown.delete(key);

  for (const key of unknown) {
    const problem = {
      id: "word-unknown",
      severity: "info",
      message: `The theme has no word with the key ${JSON.stringify(key)}, so it changes nothing.`,
      hint: `The nearest key is "${nearest(key, WORD_KEYS, false)}".`,
    } as const;
    const setsKey = (text: string) => text.replace(/["'\s]/g, "").includes(`${key}=`);
    const file = [...folder.named]
      .map((path) => relative(folder.bounds.root, path))
      .find((name) => name.endsWith(".toml") && setsKey(folder.quiet().readText(name) ?? ""));
    if (file) reportAtLine(folder, file, setsKey, problem);
    else folder.diagnostics.push(diagnose(problem, "."));
  }
}
