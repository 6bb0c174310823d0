import type { Words } from "@marquetry/words";
import type { BrandView } from "./brand.ts";
import type { SurroundingsView } from "./surroundings.ts";
import type { WayfindingView } from "./wayfinding.ts";

/** Everything that the shell shows for one page. All values but `content` are plain text, and get escaped. */
export interface PageView extends BrandView, SurroundingsView, WayfindingView {
  siteTitle: string;
  title: string;
  description?: string | undefined;
  /** A BCP 47 tag, `en` by default. It also decides the writing direction. */
  lang?: string | undefined;
  /** Wins over the direction of `lang`. */
  dir?: "ltr" | "rtl" | undefined;
  /** The page's HTML. */
  content: string;
  /** The language and direction of `content`, where they are not the page's. */
  contentLanguage?: { lang: string; dir?: "ltr" | "rtl" | undefined } | undefined;
  /** The content has no `h1`, so the shell prints `title` as one. */
  showTitle?: boolean | undefined;
  /** The words that the shell adds. By default, those of `lang`. */
  words?: Words | undefined;
  /** The page's full address. */
  canonicalUrl?: string | undefined;
  /** The full address of the picture that link previews show. */
  imageUrl?: string | undefined;
  /** The page as Markdown, which a button copies. */
  markdownHref?: string | undefined;
  /** The list of all pages for programs, to which the page points unseen. */
  listForAgentsHref?: string | undefined;
  /** The folder of the search dialog and index, at the top of the site. Without it, there is no search. */
  searchHref?: string | undefined;
  /** In cascade order: the theme's first, then the site's own. */
  stylesheets: readonly string[];
  scripts: readonly string[];
  /** Where the navigation goes. `sidebar` by default. */
  layout?: "sidebar" | "topnav" | undefined;
  /** How much of the free room the text column takes, in percent. By default, `--mq-max-width`. */
  width?: number | undefined;
  /** `wide` is the room of a landing page, and `full` the whole window. Either wins over `width`. */
  room?: "wide" | "full" | undefined;
  /** Whether the page opens with a hero or features. */
  isLanding?: boolean | undefined;
  align?: "left" | "center" | "right" | undefined;
}
