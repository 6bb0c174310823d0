import type { Problem } from "@marquetry/core";
import { messageOf } from "@marquetry/core/kit";
import type { PrefetchContext } from "@marquetry/site-model";
import { cachedOpenGraph, digestOf } from "./cache.ts";
import { type LinkPreviews, PICTURES, previewCardsIn } from "./cards.ts";
import { isWebAddress } from "./download.ts";

const REQUESTS_AT_ONCE = 8;

interface Place {
  file: string;
  line: number;
  column: number;
}

/** Fetches each address once, before any page is drawn, so that drawing never waits in any thread. */
export async function gatherPreviews(context: PrefetchContext): Promise<LinkPreviews> {
  const previews: LinkPreviews = {};
  const waiting = firstUses(context).entries();

  async function fetchWaiting(): Promise<void> {
    for (const [address, place] of waiting) {
      try {
        const { title, description, image } = await cachedOpenGraph(address);
        const path = image && `${PICTURES}${digestOf(image.base64)}.${image.extension}`;
        if (image && path) context.write(path, Buffer.from(image.base64, "base64"));
        previews[address] = { title, description, image: path && `/${path}` };
      } catch (error) {
        context.report(notFetched(address, error), place.file, place);
      }
    }
  }

  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, fetchWaiting));
  return previews;
}

function firstUses({ pages, treeOf }: PrefetchContext): Map<string, Place> {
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
function notFetched(address: string, error: unknown): Problem {
  const reason = messageOf(error).replace(/[.?]$/, "");
  const message = `There is no preview of ${address}: ${reason}.`;
  const hint = "It is shown as a plain link card. Check the address, or write its title yourself.";
  return { id: "link-preview-failed", severity: "info", message, hint };
}
