import type { AnyComponent, Code, Document, Node, PluginContext, Problem, Registry } from "@marquetry/core";
import { isGuide } from "@marquetry/core/kit";
import { TexMacros } from "@marquetry/render-kit";
import { CONTENT_WORDS, type ContentWords, filledIn } from "@marquetry/words/content";
import type { Place } from "./components/create-context.ts";
import { drawComponent } from "./components/draw-component.ts";
import { drawFoldedCode } from "./components/folded-code.ts";
import { drawGuide } from "./components/guide.ts";
import { proseDrawer } from "./markdown/abbreviations.ts";
import { drawBlocks } from "./markdown/blocks.ts";
import { Footnotes } from "./markdown/footnotes.ts";
import { hasToc, withHeadingIds } from "./markdown/headings.ts";
import { reportSafeOmissions } from "./markdown/safe-omissions.ts";
import type { HtmlOptions } from "./options.ts";

/** The state of one rendering. */
export class Page {
  readonly document: Document;
  readonly options: HtmlOptions;
  readonly registry: Registry;
  readonly safe: boolean;
  readonly words: ContentWords;
  readonly drawProse: (text: string) => string;
  readonly footnotes: Footnotes = new Footnotes(this);
  /** The components around the node that is being drawn, outermost first. */
  readonly enclosing: AnyComponent[] = [];
  /** Components whose plugin has thrown. Trying again would double the work at each level of nesting. */
  readonly failed = new Set<AnyComponent>();
  readonly texMacros: TexMacros = new TexMacros();
  /** Found when the first `\ref` is drawn. */
  equationTags: Map<string, string> | undefined;
  /** The included file that holds the node that is being drawn. */
  file: string | undefined;

  readonly #context: PluginContext;
  #ids = 0;

  constructor(document: Document, options: HtmlOptions, context: PluginContext) {
    const needsIds = options.headingIds || options.headingAnchors || hasToc(document.tree);
    this.document = needsIds ? { ...document, tree: withHeadingIds(document.tree) } : document;
    this.options = options;
    this.registry = context.registry;
    this.safe = options.safe ?? document.safe ?? false;
    this.words = options.words ?? ((key, values) => filledIn(CONTENT_WORDS[key], values));
    this.drawProse = proseDrawer(document.tree);
    this.#context = context;
  }

  draw(): string {
    const { tree } = this.document;
    if (this.safe) reportSafeOmissions(this);
    const content = isGuide(this.document) ? drawGuide(this) : drawBlocks(tree.children, tree, this);
    return content + this.footnotes.drawSection();
  }

  /** Components are drawn with Markdown, so Markdown reaches them through the page. */
  drawComponent(node: AnyComponent, place: Place): string {
    return drawComponent(node, place, this);
  }

  drawFoldedCode(node: Code): string {
    return drawFoldedCode(node, this);
  }

  report(problem: Problem, node: Node, file: string | undefined = this.file): void {
    this.#context.report(problem, node, file);
  }

  /** Our own ids hold a colon, which no heading's anchor does. */
  uniqueId(): string {
    return `mq:${++this.#ids}`;
  }

  /** A stranger's id could shadow a global of the host page, or one of its elements. */
  authorId(id: string): string {
    return this.safe ? `user-content-${id}` : id;
  }
}
