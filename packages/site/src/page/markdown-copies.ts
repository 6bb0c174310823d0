import { type Marquetry, type Position, walk } from "@marquetry/core";
import { SiteFolder } from "../folder/site-folder.ts";
import { markdownUrlOf } from "../site/addresses.ts";
import type { Site } from "../site/load-site.ts";
import { NOT_FOUND_URL } from "../site/urls.ts";
import type { SourcePage } from "../sources/source.ts";
import { onDemand } from "./machine-files.ts";
import { pageContent } from "./page-content.ts";
import type { GeneratedFile } from "./theme-assets.ts";

const PRIVATE_OPENER = "<!--- ";

/** Each page's Markdown, which is published beside it for programs to read. */
export class MarkdownCopies {
  private readonly site: Site;
  private readonly marquetry: Marquetry;
  private readonly taken: Set<string>;

  constructor(site: Site, marquetry: Marquetry) {
    this.site = site;
    this.marquetry = marquetry;
    this.taken = new Set([...site.pages, ...site.files].map(({ url }) => url));
  }

  /** Undefined if the page has no copy, or a file of the site is at that URL. */
  urlOf(page: SourcePage): string | undefined {
    const url = markdownUrlOf(page.url);
    return page.url === NOT_FOUND_URL || this.taken.has(url) ? undefined : url;
  }

  /** None is made until it is read. */
  all(): GeneratedFile[] {
    const folder = new SiteFolder(this.site.bounds);
    const sourceOf = (page: SourcePage) => folder.readText(page.file, () => pageContent(folder, page)) ?? "";
    return this.site.pages.flatMap((page) => {
      const url = this.urlOf(page);
      return url === undefined ? [] : onDemand(url, () => this.published(sourceOf(page), page.file));
    });
  }

  /** A page's text without the `%%comments%%` and `<!--- comments -->` that its author keeps from readers. */
  published(text: string, file: string): string {
    if (!text.includes("%%") && !text.includes(PRIVATE_OPENER)) return text;
    const { forcedDialect, dialect } = this.site;
    const options = { file, dialect: forcedDialect, defaultDialect: dialect, transforms: false };
    const comments: Position[] = [];
    walk(this.marquetry.parse(text, options).tree, (node) => {
      const isPrivate = node.data?.private || (node.type === "html" && node.value.startsWith(PRIVATE_OPENER));
      if (isPrivate && node.position) comments.push(node.position);
    });
    let kept = "";
    let done = 0;
    for (const { start, end } of comments.sort((left, right) => left.start.offset - right.start.offset)) {
      kept += text.slice(done, start.offset);
      done = end.offset;
    }
    return kept + text.slice(done);
  }
}
