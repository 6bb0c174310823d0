import { dirname, join, relative } from "node:path";
import { type Document, type Marquetry, type RenderResult, walk } from "@marquetry/core";
import { decodeEntities } from "@marquetry/core/kit";
import { type Deck, slideDocument } from "../deck/deck.ts";
import type { ImageInliner } from "./inline-images.ts";

export interface SlideSettings {
  folder: string;
  images: ImageInliner;
}

/** One slide's content, with its images inlined. Of its comments only the stops are left, for the script. */
export function slideHtml(
  mq: Marquetry,
  deck: Deck,
  index: number,
  { folder, images }: SlideSettings,
): RenderResult {
  const { file } = deck.document;
  const slideStart = { line: deck.slides[index]?.line ?? 1, column: 1 };

  // A copy, since the addresses in it are replaced.
  const page = structuredClone(withStops(deck, index));
  walk(page.tree, (node, _parent, included) => {
    if (node.type !== "image") return;
    const from = included ? join(folder, relative(dirname(file ?? "."), dirname(included))) : folder;
    const at = node.position?.start ?? slideStart;
    node.url = images.inline(node.url, { folder: from, file: included ?? file, at });
  });
  const { output, diagnostics } = mq.render(page, "html", {
    headingIds: true,
    highlight: true,
    codeFrames: true,
  });

  // Raw HTML and components bring images too.
  const inlineAttribute = (name: string): HTMLRewriterTypes.HTMLRewriterElementContentHandlers => ({
    element(element) {
      const address = decodeEntities(element.getAttribute(name) ?? "");
      const inlined = images.inline(address, { folder, file, at: slideStart });
      if (inlined !== address) element.setAttribute(name, inlined);
      // A hidden slide's lazy image would be missing from the print.
      element.removeAttribute("loading");
    },
  });
  const rewriter = new HTMLRewriter()
    .on("img[src]", inlineAttribute("src"))
    .on("video[poster]", inlineAttribute("poster"))
    .on("section[data-footnotes]", {
      element: (section) => void section.setAttribute("aria-label", `Footnotes of slide ${index + 1}`),
    })
    .onDocument({
      comments(comment) {
        if (comment.text.trim().toLowerCase() === "stop") comment.text = "stop";
        else comment.remove();
      },
    });
  return { output: rewriter.transform(output), diagnostics };
}

function withStops(deck: Deck, index: number): Document {
  const page = slideDocument(deck, index);
  const footnotes = page.tree.children.filter((node) => node.type === "footnoteDefinition");
  return { ...page, tree: { ...page.tree, children: [...(deck.slides[index]?.blocks ?? []), ...footnotes] } };
}
