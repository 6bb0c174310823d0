import type { Plugin, Root } from "@marquetry/core";
import type { ParsedPage, RoutedModel, SiteEditor, SiteHooks } from "@marquetry/site-model";
import { OWN_CONFIGURATION } from "@marquetry/source-kit";
import { linkedSignature } from "./draw/linked-signature.ts";
import type { OpenReference } from "./open-reference.ts";
import { emitInventory, INVENTORY, type PageFacts } from "./references/inventory.ts";
import type { PageTargets } from "./references/site-index.ts";
import { foldersMatching, searchPaths } from "./source/folders.ts";

/** Joins the key `python` with what the source described, and finds the folders to search. */
function extend({ model, folder, report }: SiteEditor): void {
  const own = model.settings.python;
  if (!own && !model.python) return;
  const paths = own?.paths ?? [];
  for (const path of paths.filter((one) => foldersMatching(folder, one).length === 0)) {
    const message = `\`python.paths\` names \`${path}\`, which is not a folder in this repository.`;
    const line = (folder.quiet().readText(OWN_CONFIGURATION) ?? "")
      .split("\n")
      .findIndex((one) => one.includes(path));
    const problem = { id: "config-invalid-value", message, hint: "Give its path from the site's folder." };
    report(problem, OWN_CONFIGURATION, { line: Math.max(0, line) + 1, column: 1 });
  }
  model.python = {
    ...model.python,
    paths: searchPaths(folder, [...paths, ...(model.python?.paths ?? [])]),
    options: { ...model.python?.options, ...own?.options },
  };
}

function explainMissingKey({ document }: ParsedPage): void {
  for (const diagnostic of document.diagnostics) {
    if (diagnostic.id === "component-unknown" && diagnostic.message.includes('component "python"'))
      diagnostic.hint = `To show Python objects, add \`python = { paths = ["src"] }\` to \`${OWN_CONFIGURATION}\`.`;
  }
}

/** Draws Python objects from their source, links references to them, and writes `objects.inv`. */
export function python(): Plugin {
  const opened = new WeakMap<RoutedModel, OpenReference>();
  const facts = new WeakMap<Root, PageFacts>();
  const site: SiteHooks<PageFacts, PageTargets[]> = {
    extend,
    async start({ site, folder }) {
      if (!site.python) return;
      const { openReference } = await import("./open-reference.ts");
      opened.set(site, await openReference(site.python, folder));
    },
    prefetch: async (context) => opened.get(context.site)?.targets(context),
    transform(page, targets) {
      const reference = opened.get(page.site);
      if (reference) facts.set(page.tree, reference.draw(page, targets));
      else explainMissingKey(page);
    },
    migrates: true,
    collect: ({ tree }) => facts.get(tree),
    emit: emitInventory,
    outputs: (model) => (model.python ? [INVENTORY] : []),
  };
  return { name: "python", components: [linkedSignature], site };
}
