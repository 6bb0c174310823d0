import MarkdownIt, { type Ruler, type StateInline } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";

/**
 * markdown-it, taken apart. Core runs its rules from its own two loops (`block/read-blocks.ts` and
 * `inline/inline-state.ts`), which know offsets and build the tree directly. The instance holds no page's state.
 */
export const engine = new MarkdownIt("commonmark");

// URLs stay as they were written. Encoding them and refusing unsafe ones is a renderer's job.
engine.normalizeLink = (url) => url;
engine.validateLink = () => true;

/** CommonMark's rule for which runs of `*` and `_` may open and close. The state's own is friendly to CJK. */
export const commonMarkFlanking: StateInline["scanDelims"] = engine.inline.State.prototype.scanDelims;
cjkFriendly(engine);

function take<Args extends unknown[], Result>(
  ruler: Ruler<Args, Result>,
  name: string,
): (...args: Args) => Result {
  ruler.enableOnly([name]);
  return ruler.getRules("")[0] as (...args: Args) => Result;
}

export const commonMarkBlocks = {
  blockquote: take(engine.block.ruler, "blockquote"),
  list: take(engine.block.ruler, "list"),
  rule: take(engine.block.ruler, "hr"),
  definition: take(engine.block.ruler, "reference"),
  html: take(engine.block.ruler, "html_block"),
};

export const commonMarkInlines = {
  escape: take(engine.inline.ruler, "escape"),
  code: take(engine.inline.ruler, "backticks"),
  emphasis: take(engine.inline.ruler, "emphasis"),
  autolink: take(engine.inline.ruler, "autolink"),
  html: take(engine.inline.ruler, "html_inline"),
  entity: take(engine.inline.ruler, "entity"),
  pairDelimiters: take(engine.inline.ruler2, "balance_pairs"),
  resolveEmphasis: take(engine.inline.ruler2, "emphasis"),
};

/** Other labels are printable ASCII words with one space between them, and have only their case to lose. */
const UNTIDY_LABEL = /[^ -~]|^ | $| {2}/;

/** The form in which link and footnote labels are compared. */
export function identifierOf(label: string): string {
  return (UNTIDY_LABEL.test(label) ? engine.utils.normalizeReference(label) : label).toLowerCase();
}
