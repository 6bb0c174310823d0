import type { Block, Component, Document, Inline, Props } from "@marquetry/core";
import { decodeEntities, isRecord } from "@marquetry/core/kit";

type Fields = Record<string, unknown>;

/**
 * Moves a home page's `hero` and `features` from its front matter into its content, where any target can draw
 * them.
 */
export function drawHomePage({ tree, frontmatter, frontmatterSource }: Document): void {
  if (frontmatter.layout !== "home") return;
  const blocks: Block[] = [];
  if (isRecord(frontmatter.hero)) {
    blocks.push(heroOf(frontmatter.hero));
    delete frontmatter.hero;
  }
  const features = listOf(frontmatter.features);
  if (features.length > 0) {
    const columns = features.length % 3 === 0 || features.length > 4 ? 3 : 2;
    blocks.push(component("grid", { columns }, features.map(cardOf)));
    delete frontmatter.features;
  }
  for (const block of blocks) block.position = frontmatterSource?.position;
  tree.children.unshift(...blocks);
}

function heroOf({ name, text, tagline, image, actions }: Fields): Component {
  const [heading, subheading = []] = [inlinesOf(name), inlinesOf(text)].filter((line) => line.length > 0);
  const buttons = listOf(actions).flatMap(buttonOf);
  const row = buttons.flatMap((button, index): Inline[] =>
    index > 0 ? [{ type: "text", value: " " }, button] : [button],
  );
  const children: Block[] = [
    ...paragraphOf(pictureOf(image, 160)),
    ...(heading ? [{ type: "heading", depth: 1, children: heading } as const] : []),
    ...paragraphOf(subheading.length > 0 ? [{ type: "strong", children: subheading }] : []),
    ...paragraphOf(inlinesOf(tagline)),
    ...(row.length > 0 ? [component("actions", {}, paragraphOf(row))] : []),
  ];
  return component("hero", { align: "center" }, children);
}

function buttonOf({ text, link, theme = "brand" }: Fields): Inline[] {
  if (typeof link !== "string") return [];
  const props = { href: link, ...(theme === "brand" && { variant: "primary" }) };
  return [{ type: "inlineComponent", name: "button", props, children: inlinesOf(text) }];
}

function cardOf({ icon, title, details, link, linkText }: Fields): Component {
  const picture = isRecord(icon) ? pictureOf(icon, 24) : inlinesOf(icon);
  const label = picture.length > 0 ? [...picture, ...inlinesOf(` ${title ?? ""}`, false)] : inlinesOf(title);
  const children: Block[] = [
    ...(label.length > 0 ? [{ type: "title", children: joined(label) } as const] : []),
    ...[details, linkText].flat().flatMap((text) => paragraphOf(inlinesOf(text))),
  ];
  return component("card", typeof link === "string" ? { href: link } : {}, children);
}

function pictureOf(image: unknown, width: number): Inline[] {
  const { src, light, alt = "" } = isRecord(image) ? image : ({ src: image } as Fields);
  const url = src ?? light;
  return typeof url === "string"
    ? [{ type: "image", url, title: null, alt: String(alt), props: { width } }]
    : [];
}

/** These values are HTML, not Markdown. */
function inlinesOf(value: unknown, trimsStart = true): Inline[] {
  if (typeof value !== "string" && typeof value !== "number") return [];
  const line = String(value).replace(/\s+/g, " ").trimEnd();
  const pieces = (trimsStart ? line.trimStart() : line).split(/(<\/?[a-z][^<>]*>)/i);
  return pieces.flatMap((piece, index): Inline[] => {
    if (piece === "") return [];
    return [
      index % 2 === 1 ? { type: "html", value: piece } : { type: "text", value: decodeEntities(piece) },
    ];
  });
}

function joined(inlines: Inline[]): Inline[] {
  const result: Inline[] = [];
  for (const node of inlines) {
    const last = result.at(-1);
    if (last?.type === "text" && node.type === "text") last.value += node.value;
    else result.push(node);
  }
  return result;
}

function paragraphOf(children: Inline[]): Block[] {
  return children.length > 0 ? [{ type: "paragraph", children }] : [];
}

function component(name: string, props: Props, children: Block[]): Component {
  return { type: "component", name, props, children, data: { derived: "frontMatter" } };
}

function listOf(value: unknown): Fields[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}
