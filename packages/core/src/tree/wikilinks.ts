import { type AnchorRule, githubAnchors } from "./headings.ts";
import type { AnyComponent, Props } from "./nodes.ts";

/** The words of a wikilink that has no alias. */
export function wikilinkLabel({ target, heading }: Props): string {
  return [target, ...String(heading ?? "").split("#")].filter(Boolean).join(" > ");
}

/** `#id` for the heading or `^block` that a wikilink names, or "". Of nested headings, the last is meant. */
export function wikilinkAnchor({ heading }: Props, rule: AnchorRule = githubAnchors): string {
  const text = String(heading ?? "").replace(/^.*#/, "");
  if (text === "") return "";
  if (text.startsWith("^")) return `#${text.slice(1)}`;
  return `#${rule.slug(text, { type: "heading", depth: 2, children: [{ type: "text", value: text }] })}`;
}

/** The file that a name stands for: a note, unless the name has an extension. */
export function wikilinkFile(name: string): string {
  return name === "" || /\/$|\.(?:[a-z][a-z\d]{1,3}|canvas)$/i.test(name) ? name : `${name}.md`;
}

/** A wikilink as the address of a Markdown link. `data.path` is where its file was found, if it was. */
export function wikilinkUrl({ props, data }: AnyComponent): string {
  const path = typeof data?.path === "string" ? data.path : wikilinkFile(String(props.target ?? ""));
  const address = path.replace(/[ %?]/g, encodeURIComponent);
  // A colon in a note's name would make a scheme of what stands before it.
  return (/^[^/]*:/.test(address) ? `./${address}` : address) + wikilinkAnchor(props);
}
