import { type Block, type Document, type Root, textOf, titleOf, walk } from "@marquetry/core";
import { diagnose, rewriteAddresses } from "@marquetry/core/kit";
import type { SitePage } from "@marquetry/site-model";
import {
  code,
  component,
  link,
  listOf,
  paragraph,
  plainText,
  runsCode,
  stringOf,
  titleHeading,
  words,
} from "@marquetry/source-kit";
import { mintlifySlug, withCurrentAnchor } from "./anchors.ts";
import { markExamples } from "./endpoints.ts";

/** Front matter from which Mintlify's own program draws a page. */
const GENERATORS = ["openapi", "openapi-schema", "asyncapi"];
/** In these modes a page draws its own title. */
const BARE_MODES = ["custom", "frame"];

/** Opens the page with its title, its description and the operation that it stands for. */
export function completePage(document: Document, page: SitePage): void {
  const { tree, frontmatter } = document;
  anchorComponents(tree);
  if (page.endpoint) markExamples(document);
  rewriteAddresses(tree, withCurrentAnchor);
  if (listOf(frontmatter.groups).length > 0) {
    const message = "Mintlify shows this page only to some groups of readers. Here it is public.";
    const hint = "Name it in `.mintignore` to leave it out, or restrict it at your host.";
    document.diagnostics.push(diagnose({ id: "page-public", message, hint }, page.file));
  }
  const [first] = tree.children;
  const hasOwnTitle = first?.type === "heading" && first.depth === 1 && textOf(first).trim() === page.title;
  if (BARE_MODES.includes(String(frontmatter.mode))) return;
  const opening: Block[] = hasOwnTitle ? [] : [titleHeading(words(page.title), "page-title")];
  // An operation brings its own description.
  if (page.description && (!page.api || stringOf(frontmatter.description)))
    opening.push(paragraph(words(plainText(page.description))));
  const [endpoint, address] = [stringOf(frontmatter.api), stringOf(frontmatter.url)];
  if (endpoint && !page.endpoint && !page.api) opening.push(paragraph([code(endpoint)]));
  if (address && !runsCode(address)) opening.push(paragraph([link(address, address)]));
  for (const name of page.api ? [] : GENERATORS) {
    const operation = stringOf(frontmatter[name]);
    if (operation === undefined) continue;
    opening.push(component(name, {}, [paragraph([code(operation)])]));
    const message = `There is no component "${name}". Its content shows in a plain box.`;
    const hint = "Mintlify draws this page from a specification. Here it only names the operation.";
    document.diagnostics.push(
      diagnose({ id: "component-unknown", message, hint }, page.file, { line: 1, column: 1 }),
    );
  }
  tree.children.splice(hasOwnTitle ? 1 : 0, 0, ...opening);
}

/** Accordions, tabs and fields can be linked to, where no heading has the same anchor. */
function anchorComponents(tree: Root): void {
  const taken = new Set<string>();
  walk(tree, (node) => {
    const title = node.type === "component" && node.name === "step" ? titleOf(node) : undefined;
    if (typeof node.props?.id === "string") taken.add(node.props.id);
    else if (title || node.type === "heading") taken.add(mintlifySlug(textOf(title ?? node)));
  });
  walk(tree, (node) => {
    if (node.type !== "component" || node.props.id !== undefined) return;
    const title = titleOf(node);
    const name = stringOf(node.props.name) ?? (title ? textOf(title) : "");
    let id = "";
    if (node.name === "details" || node.name === "tab") id = mintlifySlug(name);
    if (node.name === "field") id = `param-${mintlifySlug(name.replace(/(?<=[a-z])(?=[A-Z])|_/g, "-"))}`;
    if (id === "" || taken.has(id)) return;
    taken.add(id);
    node.props.id = id;
  });
}
