import * as v from "valibot";
import type { ComponentDefinition } from "../plugin/component.ts";
import { CALLOUT_KINDS, CALLOUT_NAMES } from "../tree/callout-kinds.ts";
import { prop } from "./prop-types.ts";
import { shapeChecklist, shapeDetails, shapeFiletree, shapeSteps, shapeTabs } from "./shapes.ts";

const { flag, integer, oneOf, optional, text } = prop;

/** The values that the `color` of a tab may take. */
export const TAB_COLORS = ["blue", "emerald", "amber", "rose", "violet", "cyan", "orange", "pink"] as const;

const fold = optional(oneOf(["open", "closed"]), "Lets readers fold it, and says how it starts");
const icon = optional(text, "The name of an icon");

export const contentComponents: ComponentDefinition[] = [
  {
    name: "callout",
    description: "A box that sets a note or warning apart",
    props: {
      kind: v.optional(prop.required(oneOf(CALLOUT_KINDS), "Its colour and label"), "note"),
      fold,
      icon,
      untitled: optional(flag, "Leaves out its label and icon"),
      float: optional(
        oneOf(["start", "end"]),
        "The side at which it stands, with the text that follows beside it",
      ),
    },
    aliases: {
      ...Object.fromEntries([...CALLOUT_NAMES.keys()].map((name) => [name, { kind: name }])),
      admonition: {},
      alert: {},
      aside: {},
    },
    propAliases: { type: "kind", variant: "kind" },
  },
  {
    name: "tabs",
    description: "Panels of which one shows at a time. Each code block directly inside becomes a tab",
    aliases: { "code-group": {} },
    shape: shapeTabs,
  },
  {
    name: "tab",
    description: "One panel, labelled by its title",
    props: {
      color: optional(oneOf(TAB_COLORS), "Its colour"),
      selected: optional(flag, "Shows it first"),
      icon,
    },
    aliases: { "tab-item": {} },
    propAliases: { label: "title", default: "selected" },
    parent: "tabs",
  },
  {
    name: "steps",
    description: "A numbered procedure. An ordered list or headings inside become its steps",
    shape: shapeSteps,
  },
  {
    name: "step",
    description: "One step",
    props: {
      number: optional(
        v.union([v.literal("*"), integer(0)], "a whole number or *"),
        "Its number, from which the next steps count on; `*` shows a star",
      ),
      seconds: optional(integer(0), "Where the step starts in the guide's video"),
      fold,
      icon,
    },
    parent: "steps",
  },
  {
    name: "details",
    description: "A fold. Neighbours are drawn as one group",
    props: {
      open: optional(flag, "Starts it open"),
      remember: optional(flag, "`false` forgets the reader's choice on reload"),
      icon,
    },
    aliases: {
      accordion: {},
      collapse: {},
      dropdown: {},
      expandable: {},
      "accordion-group": { group: true },
    },
    propAliases: { summary: "title", defaultOpen: "open" },
    shape: shapeDetails,
  },
  {
    name: "terminal",
    description: "Commands and their output. Its body is one code block",
    props: { fold },
  },
  {
    name: "checklist",
    description: "Items that the reader ticks off. Its body is a task list",
    aliases: { checkpoint: {} },
    shape: shapeChecklist,
  },
  {
    name: "filetree",
    description:
      "Files and folders. Its body is a nested list: an item's first word or code span is the name, " +
      "the rest a comment. A folder has children or ends in a slash",
    propAliases: { caption: "title" },
    shape: shapeFiletree,
  },
  {
    name: "field",
    description: "A parameter or field of an API, named by its title",
    props: {
      type: optional(text, "Its type"),
      default: optional(v.unknown(), "Its default value"),
      in: optional(text, "Where it is sent: query, path, body or header"),
      required: optional(flag, "Marks it as required"),
      deprecated: optional(flag, "Marks it as deprecated"),
    },
    aliases: { "param-field": {}, "response-field": {} },
    propAliases: { name: "title" },
  },
  { name: "notes", description: "A speaker's notes, which a presentation hides until they are asked for" },
  { name: "definitions", description: "A list of terms and their meanings" },
  { name: "definition-item", description: "One term, as its title, and its meaning", parent: "definitions" },
  {
    name: "abbreviation",
    description: "Explains a word wherever the page uses it, and shows nothing itself",
    empty: true,
    props: { term: prop.required(text, "The word"), meaning: optional(text, "What it stands for") },
    argument: "term",
  },
  {
    name: "toc",
    description: "The page's table of contents",
    empty: true,
    props: {
      depth: optional(integer(1, 6), "The deepest heading level that it lists"),
      levels: optional(prop.list(integer(1, 6)), "The only heading levels that it lists"),
      start: optional(
        integer(-9999, 9999),
        "How many of the page's headings it skips. Below 0, it counts from the last",
      ),
      end: optional(
        integer(-9999, 9999),
        "After how many of the page's headings it stops. Below 0, it counts from the last",
      ),
    },
  },
  {
    name: "include",
    description: "Content from another file",
    empty: true,
    props: {
      src: prop.required(text, "The file, relative to the page"),
      lines: optional(text, "The lines to take, as `3`, `2-5`, `2-` or `1-2,7`"),
      region: optional(text, "The name of the marked region or heading to take"),
    },
    argument: "src",
  },
];
