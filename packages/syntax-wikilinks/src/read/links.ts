import type {
  BlockRule,
  Image,
  Inline,
  InlineMatch,
  InlineRule,
  Problem,
  Props,
  ReadContext,
} from "@marquetry/core";
import { wikilinkFile, wikilinkLabel } from "@marquetry/core/kit";
import { type Reference, referenceAt } from "./reference.ts";

const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp)$/i;
const VIDEO = /\.(?:mp4|webm|mov|mkv|ogv)$/i;
const SOUND = /\.(?:mp3|wav|m4a|ogg|flac)$/i;
const SIZE = /(?:^|\|)\s*(\d{1,5})(?:x(\d{1,5}))?$/;

export const wikilink: InlineRule = {
  triggers: "[!",
  read(start, context) {
    const reference = referenceAt(context.source, start);
    if (!reference) return undefined;
    const media = reference.isEmbed ? mediaOf(reference, context) : undefined;
    return media ? { end: reference.end, node: media } : linkOf(reference, context);
  },
};

/** A note can be shown only in place of a whole line. Elsewhere, or if there is no such note, it is linked to. */
export const embeddedNote: BlockRule = {
  triggers: "!",
  open(line, context) {
    const reference = referenceAt(line.text.trimEnd(), 0);
    if (!reference?.isEmbed || reference.end !== line.text.trimEnd().length) return undefined;
    const { target, heading, alias } = reference;
    const src = target === "" ? context.file?.replace(/^.*[/\\]/, "") : context.pathOfName(target);
    if (!src?.toLowerCase().endsWith(".md")) return undefined;
    if (alias?.text) context.report(aliasUnused(alias.text), line.start);
    const attributes = { src, region: heading?.replace(/^.*#/, "") };
    return { node: context.component({ name: "include", attributes }) };
  },
};

function aliasUnused(alias: string): Problem {
  return {
    id: "title-unused",
    message: `The title ${JSON.stringify(alias.slice(0, 80))} of an embedded note is not shown.`,
    hint: "Write it as a heading above the embed, or remove it.",
  };
}

function linkOf({ target, heading, alias, end }: Reference, context: ReadContext): InlineMatch {
  const node = context.inlineComponent({
    name: "wikilink",
    attributes: { target: target || undefined, heading },
  });
  const path = target && context.pathOfName(target);
  if (path) node.data = { path };
  if (alias) return { end, node, content: { start: alias.start, end: alias.start + alias.text.length } };
  node.children = [{ type: "text", value: wikilinkLabel(node.props) }];
  return { end, node };
}

function mediaOf({ target, heading, alias }: Reference, context: ReadContext): Inline | undefined {
  const src = (context.pathOfName(target) ?? wikilinkFile(target)).replace(/[%?]/g, encodeURIComponent);
  if (PICTURE.test(target)) {
    const image: Image = { type: "image", url: src, title: null, alt: alias?.text ?? "" };
    takeSize(image);
    return image;
  }
  if (VIDEO.test(target)) return context.inlineComponent({ name: "video", attributes: { src } });
  if (/\.pdf$/i.test(target)) {
    return context.inlineComponent({
      name: "iframe",
      attributes: { src: heading ? `${src}#${heading}` : src },
    });
  }
  if (!SOUND.test(target)) return undefined;
  return {
    type: "html",
    value: `<audio controls src="${src.replace(/["&<>]/g, encodeURIComponent)}"></audio>`,
  };
}

/** `![A cat|200x100](cat.png)` and `![200](cat.png)` have a size, as an embed does. */
export function takeSize(image: Image): void {
  const size = SIZE.exec(image.alt);
  if (!size) return;
  const props: Props = { ...image.props, width: Number(size[1]) };
  if (size[2]) props.height = Number(size[2]);
  Object.assign(image, { alt: image.alt.slice(0, size.index).trim(), props });
}
