import type { ApiReference, SiteEditor, SitePage } from "@marquetry/site-model";
import { reportAtLine } from "@marquetry/source-kit";
import { brokenReferences, rootFaults, whyMissing } from "../spec/faults.ts";
import { Library } from "../spec/library.ts";
import { type Operation, operationsOf } from "../spec/operations.ts";
import type { Spec } from "../spec/spec.ts";
import { nativeReferences } from "./native.ts";
import { entriesOf } from "./navigation.ts";
import { placeEntries, removeSlots } from "./placement.ts";
import { ReferencePages, SUBJECT_FURNITURE } from "./reference-pages.ts";
import { markSourcePages } from "./source-pages.ts";

export function extend(site: SiteEditor): void {
  const { model, folder } = site;
  const references = [...(model.apiReferences ?? []), ...nativeReferences(model)];
  if (references.length > 0) model.apiReferences = references;
  const library = new Library(folder);
  const checked = new Set<Spec>();

  /** Reading all of a spec here is also what makes `serve` watch its files. */
  function check(spec: Spec): void {
    if (checked.has(spec)) return;
    checked.add(spec);
    folder.diagnostics.push(...rootFaults(spec), ...brokenReferences(spec, spec.root));
    operationsOf(spec, folder.diagnostics);
  }

  function open({ spec: written, namedIn = "." }: Pick<ApiReference, "spec" | "namedIn">): Spec | undefined {
    const spec = library.spec(written);
    const missing = whyMissing(spec, written);
    const name = written.split("/").at(-1) || written;
    if (missing) reportAtLine(folder, namedIn, (line) => line.includes(name), missing);
    else check(spec);
    return missing ? undefined : spec;
  }

  const written = new Map<Operation, SitePage[]>();
  for (const page of model.pages) {
    if (!page.api || page.api.overview) continue;
    const { specs, document, operation, schema } = page.api;
    const found = library.find(page.api, page.file);
    const namedIn = page.from ?? page.file;
    if (found) {
      if (!document) check(found.spec);
      page.furniture = { ...SUBJECT_FURNITURE, ...page.furniture };
      if ("operation" in found) written.set(found.operation, [...(written.get(found.operation) ?? []), page]);
    } else if (specs.every((spec) => open({ spec, namedIn }))) {
      const names = (line: string): boolean => line.includes(schema ?? operation ?? "");
      reportAtLine(folder, namedIn, names, library.notFound(page.api));
    }
  }

  markSourcePages(model.pages, written);

  for (const reference of references) {
    const spec = open(reference);
    if (!spec || Object.keys(spec.root).length === 0) continue;
    const pages = new ReferencePages(site, reference, spec).add(library.operationsIn(spec), written);
    if (reference.navigation !== false) placeEntries(model, reference, entriesOf(spec, reference, pages));
  }
  model.navigation = removeSlots(model.navigation);
}
