import libraries from "../libraries.cts";
import { ICON_ALIASES } from "./aliases.ts";

const LONGEST_NAME = 80;
const SET_PREFIX =
  /^(?:lucide|material|mdi|octicons?|simple|heroicons?|seti|(?:fontawesome|fa[bsr]?)(?:-(?:solid|regular|brands))?(?:-fa)?)-/;
const STYLE_SUFFIX = /-(?:outlined?|solid|fill|filled|variant|alt|icon|12|16|20|24)$/;
const SHAPE_SUFFIX = /^(.+)-(circle|square)$/;

/** The shapes of an icon on a 24 by 24 grid, by its name in Lucide or in another common set. */
export function findIcon(written: string): string | undefined {
  if (written.length > LONGEST_NAME) return undefined;
  const name = written
    .replace(/([a-z])([A-Z])/g, "$1-$2")
    .toLowerCase()
    .replace(/[\s/:_-]+/g, "-")
    .replace(/^-|-$/g, "");
  if (name.startsWith("lucide-")) return inLucide(name.replace(SET_PREFIX, ""));

  for (let bare = name.replace(SET_PREFIX, ""); ; bare = bare.replace(STYLE_SUFFIX, "")) {
    const shapes = inLucide(ICON_ALIASES.get(bare) ?? bare) ?? inLucide(bare.replace(SHAPE_SUFFIX, "$2-$1"));
    if (shapes || !STYLE_SUFFIX.test(bare)) return shapes;
  }
}

function inLucide(name: string): string | undefined {
  const { icons, aliases } = libraries.lucide();
  return icons[aliases[name]?.parent ?? name]?.body;
}
