import { type Block, type Component, isComponent, type Node, textOf, titleOf } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { ApiSubject, ParsedPage, RoutedModel } from "@marquetry/site-model";
import { component, folderOf, isExternal, stringOf } from "@marquetry/source-kit";
import type { PlannedPage } from "../plan/planned-page.ts";
import { brokenReferences, rootFaults, whyMissing } from "../spec/faults.ts";
import { type Found, Library } from "../spec/library.ts";
import { extensionOf } from "../spec/operations.ts";
import { drawEndpoint } from "./draw-endpoint.ts";
import { drawNamedSchema, drawOverview, drawTag } from "./overview.ts";
import { PageDrawer, type Place } from "./page-drawer.ts";

const libraries = new WeakMap<RoutedModel, Library>();

/** Adds to a page what the model says it shows, and fills its `openapi` components. */
export function drawOnPage(page: ParsedPage & PlannedPage): void {
  const { tree, site, api, apiPart } = page;
  const embedded = embeddedIn(tree, { depth: 1 });
  if (page.endpoint) drawEndpoint(page, page.endpoint);
  if (!api && !apiPart && embedded.length === 0) return;
  const library = libraries.get(site) ?? new Library(page.folder);
  libraries.set(site, library);
  const drawer = new PageDrawer(page, embedded.length + (api || apiPart ? 1 : 0));
  for (const { node, depth } of embedded) drawEmbedded(page, library, drawer, node, depth);

  const found = api && library.find(api, page.file);
  if (api && found) drawSubject(page, drawer, api, found);
  else if (apiPart?.listed) {
    const { kind, id = "", listed } = apiPart;
    const blocks = drawer.draw({ spec: library.spec(apiPart.spec) }, (drawing) =>
      kind === "tag" ? drawTag(drawing, id, listed) : drawOverview(drawing, listed),
    );
    tree.children.push(component("openapi", {}, blocks));
  }
}

/** Each with the level that its headings get, which is below the heading before it. */
function embeddedIn(node: Node, last: { depth: number }): { node: Component; depth: number }[] {
  if (node.type === "heading") last.depth = node.depth;
  if (isComponent(node, "openapi") && node.type === "component") return [{ node, depth: last.depth + 1 }];
  const children: Node[] = "children" in node && node.type !== "paragraph" ? node.children : [];
  return children.flatMap((child) => embeddedIn(child, last));
}

function fill(drawer: PageDrawer, node: Component, place: Place, found: Found, own: Block[]): void {
  if ("operation" in found) drawer.operation(node, place, found.operation, own);
  else node.children = drawer.draw(place, (drawing) => [drawNamedSchema(drawing, found.schema, own)]);
}

function drawSubject(
  { tree, marquetry }: ParsedPage,
  drawer: PageDrawer,
  subject: ApiSubject,
  found: Found,
): void {
  const start = tree.children.findIndex((block) => block.type === "heading" && block.depth === 1);
  const text = tree.children.splice(start + 1);
  const own = subject.replacesText ? [] : text;
  const content =
    "operation" in found && extensionOf(found.spec, found.operation.data, subject.extensions?.content);
  if (typeof content === "string") own.unshift(...marquetry.parse(content).tree.children);
  const node = component("openapi", {}, []);
  fill(drawer, node, { spec: found.spec }, found, own);
  tree.children.push(node);
}

function drawEmbedded(
  page: ParsedPage,
  library: Library,
  drawer: PageDrawer,
  node: Component,
  depth: number,
): void {
  const { folder, document, site } = page;
  const title = titleOf(node);
  // A migration has written in what it shows.
  if (!title && Object.keys(node.props).every((key) => key === "id") && node.children.length > 0) return;
  const written = stringOf(node.props.spec);
  const beside = folderOf(page.from ?? page.file) + written;
  const named = written && !isExternal(written) && folder.has(beside) ? beside : written;
  const subject = {
    specs: named ? [named] : (site.apiReferences ?? []).map(({ spec }) => spec),
    operation: stringOf(node.props.operation) ?? (title && textOf(title)),
    schema: stringOf(node.props.schema),
  };
  for (const file of subject.specs) library.refresh(file, folder);
  const found = library.find(subject, page.file);
  if (!found) {
    const missing = named ? whyMissing(library.spec(named), named) : undefined;
    if (named && !missing) document.diagnostics.push(...rootFaults(library.spec(named)));
    document.diagnostics.push(
      diagnose(missing ?? library.notFound(subject), page.file, node.position?.start),
    );
    return;
  }
  const { spec } = found;
  const shown =
    "operation" in found
      ? [found.operation.data, found.operation.shared.parameters]
      : spec.schemas[found.schema];
  // The site's own specs were checked as a whole.
  if (!site.apiReferences?.some((one) => library.spec(one.spec) === spec))
    document.diagnostics.push(...brokenReferences(spec, shown));
  const name = "operation" in found ? (found.operation.id ?? found.operation.name) : found.schema;
  const prefix =
    stringOf(node.props.id) ??
    name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/-$/, "");
  fill(
    drawer,
    node,
    { spec, depth, prefix },
    found,
    node.children.filter((child) => child !== title),
  );
  for (const key of ["spec", "operation", "schema"]) delete node.props[key];
}
