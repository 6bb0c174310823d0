import type { AnchorRule, Dialect, Document, Node } from "@marquetry/core";
import type { NavEntry, Redirect, RoutedModel } from "./model.ts";
import type { SitePage } from "./page.ts";
import type { SiteSettings } from "./settings/settings.ts";

/**
 * Says how one site becomes a project of one tool. `migrate` does the rest: it converts the pages, respells their
 * links, pins anchors, copies files, works out redirects and writes the notes.
 * A `file` is a path from the new project's folder. A `url` is as in the model: no base, and no percent-encoding.
 */
export interface ProjectWriter {
  /** The tool's name for people, as in "MkDocs". */
  label: string;
  /** What the pages are written in. */
  dialect: string | Dialect;
  /** How the new project makes the ids of headings. By default, the source's `anchors`. */
  anchors?: AnchorRule;
  /**
   * Where a page's title stands. With `heading`, a page that has no first-level heading gets one. With
   * `front-matter`, the opening heading becomes `title`.
   */
  title: "heading" | "front-matter";
  /** What the project has of the site. Whatever else the site uses gets a line in the notes. */
  keeps: SiteFeature[];
  /** Front matter keys that mean something to the tool. A page's own value is kept as `original_<key>`. */
  reservedKeys?: string[];

  /** If the file or the URL is taken, it is asked again with `-2` after `path` and `urlPath`. */
  placePage(page: PageToPlace): PagePlace;
  /** Where a picture or a download goes, so that the tool serves it at `url`. */
  placeFile(url: string): string;
  /**
   * Keeps includes as includes. `path` is like a page's. `src` leads to `file` from the file of `page`.
   * Without it, and wherever an include would not show the same, the text is written out in place.
   */
  placePartial?(path: string, page: MovedPage): { file: string; src: string };
  /** How a page spells an address in the site, without percent-encoding. Its anchor is added afterwards. */
  spell(address: AddressToSpell): string;
  /** Changes a page's front matter or tree last of all. Addresses and anchors are final by then. */
  finishPage?(document: Document, page: MovedPage, note: Note): void;
  /** Once, after the pages. Writes the configuration, the navigation and the redirects. */
  configure(project: MovedProject): ProjectCommands;
}

/** With `landing`, `finishPage` draws `page.landing`. Without, it becomes plain content. */
export type SiteFeature =
  | "header"
  | "social"
  | "footer"
  | "banner"
  | "copyright"
  | "logo"
  | "favicon"
  | "color"
  | "head"
  | "stylesheets"
  | "landing"
  | "versions"
  | "languages"
  | "blog"
  | "api"
  | "redirect-patterns";

export interface PageToPlace {
  source: SitePage;
  /** Its old file from the top of the pages, without extension, as in `guide/01-setup`. */
  path: string;
  /** Its old URL as such a path: `guide/setup` for `/guide/setup/` or `/guide/setup.html`, or `guide/index`. */
  urlPath: string;
}

export interface PagePlace {
  /** Left out for a page that the tool makes by itself, such as a list of posts. Several may share a URL. */
  file?: string;
  /** The URL that the tool will give it. Where that is not the old one, there is a redirect. */
  url: string;
}

export interface MovedPage extends PagePlace {
  source: SitePage;
  /** The source's, with its addresses spelled as `html`. */
  landing?: SitePage["landing"];
}

export interface AddressToSpell {
  from: MovedPage & { file: string };
  /** `other` is an address with no file, such as a feed's. */
  to: { kind: "page" | "file" | "other"; url: string; file?: string };
  /** A Markdown link, a Markdown picture, a component's prop, or an attribute in raw HTML. */
  as: "link" | "image" | "prop" | "html";
}

/** Adds a line to the notes. In `finishPage` it is placed at the node, or else at the page. */
export type Note = (message: string, hint: string, node?: Node) => void;

/** An entry of the navigation, in which `page` is the moved page. */
export interface MovedEntry extends Omit<NavEntry, "page" | "children"> {
  page?: MovedPage;
  children: MovedEntry[];
}

export interface MovedProject {
  /** As it was read, with the old URLs. */
  site: RoutedModel;
  /** With the new URLs in the header and footer. `logo`, `logo_dark`, `favicon` and `image` are URLs too. */
  settings: SiteSettings;
  pages: MovedPage[];
  /** The entries of every edition. Those at the top name theirs. */
  navigation: MovedEntry[];
  /** The site's own, and one for each page that moved. None starts at a page, and none leads to another. */
  redirects: Redirect[];
  /**
   * What the pages hold, for choosing add-ons: the type of each node, as in `footnoteReference`, the name of each
   * component, `code:` and the language of each fence, `task`, and `dead-link`.
   */
  uses: ReadonlySet<string>;
  /** The HTML of the banner's or the copyright's Markdown. */
  htmlOf(markdown: string): string;
  /** Whether a file has been written or copied. */
  has(file: string): boolean;
  write(file: string, content: string | Uint8Array): void;
  note: Note;
}

/** What is run in the new project's folder. */
export interface ProjectCommands {
  install: string;
  build: string;
  /** The folder that the build writes, as in `site/`. */
  output?: string;
}
