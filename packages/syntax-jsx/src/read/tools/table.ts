import type { ComponentDefinition, ReadContext } from "@marquetry/core";
import { applyLeastLevel, readSelection } from "../../docusaurus/inline-toc.ts";
import type { Mapping } from "./mapping.ts";
import {
  asFragment,
  asFragmentBlocks,
  asImage,
  asLink,
  asThemedImages,
  asTooltip,
  asUpdate,
  forAudience,
  inParagraph,
  treeEntry,
  treeFolder,
  unwrap,
} from "./plain-nodes.ts";
import { illustrateCard, nameColor, nameField, nameTab } from "./props.ts";

const BADGE_VARIANTS = {
  default: null,
  note: "info",
  success: "ok",
  tip: "primary",
  caution: "warn",
  blue: "info",
  green: "ok",
  yellow: "warn",
  orange: "warn",
  red: "danger",
  purple: "primary",
  gray: null,
  white: null,
  surface: null,
  "white-destructive": "danger",
  "surface-destructive": "danger",
};

/** By our component's name, so that each holds for all of its aliases. */
const OURS: Record<string, Mapping> = {
  callout: { drop: ["color"] },
  tabs: { drop: ["groupId", "syncKey", "queryString", "lazy", "block", "sync", "borderBottom", "dropdown"] },
  tab: { drop: ["attributes"], adapt: nameTab },
  steps: { drop: ["titleSize"] },
  step: { drop: ["titleSize", "noAnchor"], rename: { stepNumber: "number" } },
  details: { lead: ["description"], values: { defaultOpen: { True: "true", False: null } } },
  grid: { drop: ["stagger"] },
  card: {
    drop: ["horizontal", "arrow", "color", "type", "target", "rel"],
    lead: ["description"],
    adapt: illustrateCard,
  },
  figure: { lead: ["hint"] },
  field: { drop: ["placeholder", "defaultOpen", "hidden"], lead: ["pre", "post"], adapt: nameField },
  badge: {
    drop: ["size", "shape", "stroke", "disabled", "icon"],
    rename: { color: "variant" },
    values: { variant: BADGE_VARIANTS },
  },
  button: { drop: ["iconPlacement", "target", "rel"], values: { variant: { minimal: "tertiary" } } },
  icon: { drop: ["size", "color", "label"], rename: { src: "name" } },
  repo: { drop: ["variant"] },
};

const IMAGE_PROPS = ["alt", "title", "width", "height"];
const IMAGE_LOADING = ["loading", "decoding", "priority", "quality", "format", "formats", "inferSize"];
const IMAGE: Mapping = {
  uses: ["src", "img", ...IMAGE_PROPS],
  drop: [...IMAGE_LOADING, "widths", "sizes", "densities", "layout"],
  inlines: asImage,
  blocks: inParagraph(asImage),
};
const TREE_FILE: Mapping = { uses: ["name", "highlight"], blocks: treeEntry };
const TREE_FOLDER: Mapping = { ...TREE_FILE, drop: ["defaultOpen", "openable"], blocks: treeFolder };
const WRAPPER: Mapping = { inlines: unwrap, blocks: unwrap };

/** By tag. A plugin's component of the same name comes first. */
const THEIRS: Record<string, Mapping> = {
  // Docusaurus
  TOCInline: {
    as: "toc",
    drop: ["toc"],
    fromCode: { toc: readSelection },
    rename: { maxHeadingLevel: "depth" },
    adapt: applyLeastLevel,
  },
  ThemedImage: {
    uses: ["sources", ...IMAGE_PROPS],
    drop: IMAGE_LOADING,
    inlines: asThemedImages,
    blocks: inParagraph(asThemedImages),
  },
  Link: { uses: ["to", "href", "title"], drop: ["target", "rel"], inlines: asLink },
  Translate: { drop: ["id", "description"], inlines: unwrap },
  // Starlight and Astro
  Fragment: { uses: ["set:html", "set:text"], inlines: asFragment, blocks: asFragmentBlocks },
  Image: IMAGE,
  Picture: IMAGE,
  // Mintlify
  Tile: { as: "card" },
  Prompt: { as: "card", drop: ["actions"], rename: { description: "title" } },
  RequestExample: { as: "tabs" },
  ResponseExample: { as: "tabs" },
  View: { as: "tab" },
  Panel: WRAPPER,
  Visibility: { uses: ["for"], inlines: unwrap, blocks: forAudience },
  Update: { uses: ["label", "description", "tags"], drop: ["rss"], blocks: asUpdate },
  Tooltip: { uses: ["tip", "headline", "cta", "href"], inlines: asTooltip },
  Tree: { as: "filetree" },
  "Tree.Folder": TREE_FOLDER,
  "Tree.File": TREE_FILE,
  "FileTree.Folder": TREE_FOLDER,
  "FileTree.File": TREE_FILE,
  "GitHub.Repo": { as: "repo" },
  Color: { as: "container", drop: ["variant"] },
  "Color.Row": { as: "container" },
  "Color.Item": { as: "field", adapt: nameColor },
};

export function theirMapping(tag: string): Mapping | undefined {
  return Object.hasOwn(THEIRS, tag) ? THEIRS[tag] : undefined;
}

/** What a tag stands for. One that becomes plain nodes has a definition that says only where it stands. */
export function definitionOf(tag: string, context: ReadContext): ComponentDefinition | undefined {
  const own = context.definition(tag);
  const mapping = theirMapping(tag);
  if (own || !mapping) return own;
  if (mapping.as) return context.definition(mapping.as);
  return { name: tag, description: "", inline: !mapping.blocks };
}

/** The mappings that hold for a tag, in the order in which they apply. */
export function mappingsOf(tag: string, context: ReadContext): Mapping[] {
  const theirs = context.definition(tag) ? undefined : theirMapping(tag);
  const name = definitionOf(tag, context)?.name ?? "";
  return [theirs, Object.hasOwn(OURS, name) ? OURS[name] : undefined].filter((one) => one !== undefined);
}
