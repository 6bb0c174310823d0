import type { Diagnostic, Root } from "@marquetry/core";
import { diagnose, messageOf } from "@marquetry/core/internal";
import type { GeneratedFile } from "../page/theme-assets.ts";
import { GENERATED_FOLDER } from "../site/urls.ts";
import type { SourcePage } from "../sources/source.ts";
import { cachedOpenGraph, digestOf } from "./cache.ts";
import { type LinkPreview, type LinkPreviews, previewCardsIn } from "./cards.ts";
import { isWebAddress } from "./download.ts";

const REQUESTS_AT_ONCE = 8;

export interface GatheredPreviews {
  previews: LinkPreviews;
  pictures: GeneratedFile[];
  diagnostics: Diagnostic[];
}

interface Place {
  file: string;
  line: number;
  column: number;
}

type TreeOf = (page: SourcePage) => Root | undefined;

/** Fetches each address once, before any page is drawn, so that drawing never waits in any thread. */
export async function gatherPreviews(
  pages: readonly SourcePage[],
  treeOf: TreeOf,
): Promise<GatheredPreviews> {
  const previews = new Map<string, LinkPreview>();
  const pictures = new Map<string, GeneratedFile>();
  const diagnostics: Diagnostic[] = [];
  const waiting = firstUses(pages, treeOf).entries();

  async function fetchWaiting(): Promise<void> {
    for (const [address, place] of waiting) {
      try {
        const { title, description, image } = await cachedOpenGraph(address);
        const url = image && `${GENERATED_FOLDER}previews/${digestOf(image.base64)}.${image.extension}`;
        if (image && url) pictures.set(url, { url, content: Buffer.from(image.base64, "base64") });
        previews.set(address, { title, description, image: url });
      } catch (error) {
        diagnostics.push(notFetched(address, error, place));
      }
    }
  }

  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, fetchWaiting));
  return { previews, pictures: [...pictures.values()], diagnostics };
}

function firstUses(pages: readonly SourcePage[], treeOf: TreeOf): Map<string, Place> {
  const places = new Map<string, Place>();
  for (const page of pages) {
    const tree = treeOf(page);
    for (const { node, address, file = page.file } of tree ? previewCardsIn(tree) : []) {
      const { line = 1, column = 1 } = node.position?.start ?? {};
      if (isWebAddress(address) && !places.has(address)) places.set(address, { file, line, column });
    }
  }
  return places;
}

/** Only a note: another site being down must not fail a strict build. */
function notFetched(address: string, error: unknown, place: Place): Diagnostic {
  const reason = messageOf(error).replace(/[.?]$/, "");
  const message = `There is no preview of ${address}: ${reason}.`;
  const hint = "It is shown as a plain link card. Check the address, or write its title yourself.";
  return {
    ...diagnose({ id: "link-preview-failed", severity: "info", message, hint }, place.file),
    ...place,
  };
}
