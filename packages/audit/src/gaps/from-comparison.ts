import type { Comparison } from "../comparison/compare-sites.ts";
import { type Gap, gapOf } from "./gap.ts";

export function gapsOfComparison({ addresses, anchors, words }: Comparison): Gap[] {
  const ofAddresses = addresses.lost.map((address) => ({
    name: address,
    count: 1,
    message: "Nothing is at this address.",
    place: address,
    remedy: "Write a page there, or lead it on with `[redirects]` in marquetry.toml.",
  }));
  const ofAnchors = anchors.lost.map(({ address, ids }) => ({
    name: address,
    count: ids.length,
    message: `The page lacks ${ids.map((id) => `#${id}`).join(", ")}.`,
    place: `${address}#${ids[0]}`,
    remedy: 'Put `<a id="…"></a>` where the anchor was.',
  }));
  const ofWords = words.lost.map(({ address, missing, passage }) => ({
    name: address,
    count: missing.length,
    message: `The page lacks: ${missing.join(" ")}`,
    place: `${address} “${passage}”`,
    remedy: "Write out in the page what a plugin or a program put there.",
  }));
  return [...gapOf("addresses", ofAddresses), ...gapOf("anchors", ofAnchors), ...gapOf("words", ofWords)];
}
