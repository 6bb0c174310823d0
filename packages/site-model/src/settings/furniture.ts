import * as v from "valibot";
import { text, toggle, word } from "./values.ts";

/**
 * A link or a dropdown in the header. Like every `href` of the furniture, it is written as in a page at the top
 * of the site, and is a URL of the site or a full address once the model is routed.
 */
export interface HeaderItem {
  /** Text. With an `icon` and `icon_only`, it is what a screen reader says. */
  label: string;
  href?: string;
  /** A dropdown. An item within it that has items of its own is a titled group. */
  items?: HeaderItem[];
  /** A brand such as `github`, or any icon that a page can name. */
  icon?: string;
  icon_only?: boolean;
  /** Beside the title, which is the default, or at the far end. */
  side?: "start" | "end";
  /** Drawn as the header's call to action. */
  button?: boolean;
  /** A regular expression for the URLs at which it is marked as current. By default, those of its tab. */
  match?: string;
}

const HEADER = 'a list such as `[{ label = "Forum", href = "https://example.com/forum" }]`';
const headerItem: v.GenericSchema<unknown, HeaderItem> = v.object(
  {
    label: text,
    href: v.optional(text),
    items: v.optional(
      v.array(
        v.lazy(() => headerItem),
        HEADER,
      ),
    ),
    icon: v.optional(text),
    icon_only: v.optional(toggle),
    side: v.optional(v.picklist(["start", "end"], "a list in which each `side` is `start` or `end`")),
    button: v.optional(toggle),
    match: v.optional(
      v.pipe(text, v.check(isPattern, "a list in which each `match` is a regular expression")),
    ),
  },
  HEADER,
);

function isPattern(written: string): boolean {
  try {
    return Boolean(new RegExp(written));
  } catch {
    return false;
  }
}

const SOCIAL = 'a list such as `[{ icon = "github", href = "https://example.com/kiln" }]`';
/** `icon` is a brand, any icon that a page can name, or the text of an `<svg>`. */
const socialLink = v.object({ icon: text, href: text, label: v.optional(text) }, SOCIAL);

const FOOTER = 'a list such as `[{ title = "Help", items = [{ label = "FAQ", href = "faq.md" }] }]`';
const footerLink = v.object({ label: text, href: v.optional(text) }, FOOTER);
/** Without a title, its links stand in a row. */
const footerColumn = v.object({ title: v.optional(text), items: v.array(footerLink, FOOTER) }, FOOTER);

const BANNER = 'Markdown, or a table such as `{ text = "Version 3 is out.", dismissible = false }`';
/** A reader who has dismissed it sees it again when its `id` changes, or its text if it has none. */
const banner = v.union(
  [text, v.object({ text, id: v.optional(text), dismissible: v.optional(toggle) }, BANNER)],
  BANNER,
);

const HEAD = 'a list such as `[{ tag = "meta", attrs = { name = "author", content = "Kiln" } }]`';
const attributeValue = v.union([v.string(), v.number(), v.boolean()], HEAD);
/** An `href` or `src` with one leading slash is a URL of the site, without its base. */
const headTag = v.object(
  {
    tag: v.pipe(word, v.regex(/^[a-z]+$/, HEAD)),
    attrs: v.optional(v.record(v.string(), attributeValue, HEAD)),
    content: v.optional(v.string(HEAD)),
  },
  HEAD,
);

const LEVELS = "the first and last level of heading, such as `[2, 3]`";
const level = v.pipe(v.number(LEVELS), v.integer(LEVELS), v.minValue(1, LEVELS), v.maxValue(6, LEVELS));
const WORDS = 'a table such as `{ on_this_page = "Contents" }`';

/** What stands around every page. A language or a version may have its own. */
export const FURNITURE_SETTINGS = {
  header: v.array(headerItem, HEADER),
  social: v.array(socialLink, SOCIAL),
  footer: v.array(footerColumn, FOOTER),
  banner,
  /** Markdown. */
  copyright: text,
  head: v.array(headTag, HEAD),
  /** The theme's own words, by their keys. */
  words: v.record(v.string(), v.string(WORDS), WORDS),
  /** Each entry at the top of the navigation has a sidebar of its own. With `hidden`, no row of tabs shows. */
  tabs: v.union([v.literal("hidden"), toggle], '`true`, `false` or `"hidden"`'),
  breadcrumbs: toggle,
  outline: v.tuple([level, level], LEVELS),
  last_updated: toggle,
  /** Asks search engines to list no page. */
  noindex: toggle,
};

export const BRAND_SETTINGS = {
  /** A CSS colour. Shades for both schemes are derived from it, unless `color_dark` gives the dark one's. */
  color: text,
  color_dark: text,
  logo_dark: text,
  /** Any icon that a page can name, for a site with no `logo`. */
  logo_icon: text,
  show_title: toggle,
};

export type SocialLink = v.InferOutput<typeof socialLink>;
export type FooterColumn = v.InferOutput<typeof footerColumn>;
export type Banner = v.InferOutput<typeof banner>;
export type HeadTag = v.InferOutput<typeof headTag>;
