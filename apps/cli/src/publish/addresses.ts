import { type Diagnostic, type Document, type Inline, type Node, type Problem, walk } from "@marquetry/core";
import { diagnose, wikilinkLabel, wikilinkUrl } from "@marquetry/core/kit";
import { UsageError } from "../arguments/usage-error.ts";

const ADDRESS_PROPS = ["href", "src"];

/** The folder that `--base-url` names. */
export function baseUrlOf(flag: string | undefined): URL | undefined {
  if (flag === undefined) return undefined;
  const url = URL.parse(flag);
  if (!url || !["http:", "https:"].includes(url.protocol)) {
    throw new UsageError(
      `--base-url cannot be "${flag}".`,
      "Give the web address of the guide's folder, as in https://example.com/guides/backup/.",
    );
  }
  if (!url.pathname.endsWith("/")) url.pathname += "/";
  return url;
}

/**
 * Only the guide's text is sent, so a relative address leads nowhere. Each is completed from `base`, in place.
 * Without one, links are reported here, and images by the writer.
 */
export function completeAddresses(document: Document, base: URL | undefined): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  walk(document.tree, (node, _parent, file) => {
    const complete = (address: string): string => {
      if (address === "" || address.startsWith("#") || URL.canParse(address)) return address;
      const full = base && URL.parse(address, base.href);
      if (full) return full.href;
      if (node.type !== "image") {
        diagnostics.push(diagnose(leadsNowhere(address), file ?? document.file, node.position?.start));
      }
      return address;
    };
    replaceAddresses(node, complete);
  });
  return diagnostics;
}

/** Gives each link its own address: the service renders a step's text alone, with no definitions and no wiki. */
export function spellOutLinks({ tree }: Document): void {
  walk(tree, (node) => {
    if (!("children" in node)) return;
    const children: Node[] = node.children;
    Object.assign(node, { children: children.filter(({ type }) => type !== "definition").map(asPlainLink) });
  });
}

function asPlainLink(node: Node): Node {
  if (node.type !== "inlineComponent" || node.name !== "wikilink") return node;
  const label: Inline[] = [{ type: "text", value: wikilinkLabel(node.props) }];
  const children = node.children.length > 0 ? node.children : label;
  return { type: "link", url: wikilinkUrl(node), title: null, children, position: node.position };
}

function replaceAddresses(node: Node, replace: (address: string) => string): void {
  if (node.type === "link" || node.type === "image") node.url = replace(node.url);
  if (node.type !== "component" && node.type !== "inlineComponent") return;
  // An include's `src` is a file that has been read already.
  if (node.name === "include") return;
  for (const name of ADDRESS_PROPS) {
    const address = node.props[name];
    if (typeof address === "string") node.props[name] = replace(address);
  }
}

function leadsNowhere(address: string): Problem {
  return {
    id: "publish-link-relative",
    message: `The link to \`${address}\` will lead nowhere on the service.`,
    hint: "Write its full address, or give --base-url.",
  };
}
