import { isUnread, type SourcePage } from "@marquetry/convert";
import type { Diagnostic, Document, Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { guideOf, isRefusal } from "@marquetry/syntax-projectpublic";
import { completeAddresses, spellOutLinks } from "./addresses.ts";
import { frontMatterProblems } from "./front-matter-problems.ts";

const DIALECT = "projectpublic";

/** Faults of the whole guide. Converting may fix them, so they are judged in its result. */
const OF_THE_WHOLE = /^guide-(?:refused-(?:frontmatter|field|tags|difficulty|length|steps)|incomplete)$/;

/** What the reader says of things that the writer then fixes, and reports with their outcome. */
const FIXED_BY_WRITER = new Set([
  "guide-refused-callout-type",
  "guide-time",
  "guide-video-host",
  "guide-tab-content",
  "guide-markdown",
  "guide-step-in-code",
]);

/** The writer's hints speak of `convert`. */
const HINTS = new Map([
  ["conversion-loss", "--dry-run shows what is sent."],
  [
    "guide-refused-image-address",
    "Nothing is uploaded. Host the image, and write its address or give --base-url.",
  ],
]);

export interface PreparedGuide {
  markup: string;
  title?: string;
  /** Placed in the source. Whatever the service would refuse is an error. */
  diagnostics: Diagnostic[];
}

/** Writes a page in the service's markup, and checks the result as the service will. */
export function prepareGuide(page: SourcePage, baseUrl: URL | undefined): PreparedGuide {
  const { marquetry } = page.project;
  if (isUnread(page)) return { markup: "", diagnostics: page.document.diagnostics };

  const document = copyToRewrite(page.document);
  spellOutLinks(document);
  const ofAddresses = completeAddresses(document, baseUrl);
  const written = marquetry.render(document, "markdown", { dialect: DIALECT, inlineIncludes: true });
  const markup = written.output.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");

  const ofReading = document.diagnostics.filter(({ id }) => !FIXED_BY_WRITER.has(id));
  const ofBody = [...ofReading, ...ofAddresses, ...written.diagnostics].filter((one) => !isOfTheWhole(one));

  const result = marquetry.parse(markup, { dialect: DIALECT, transforms: false });
  const refusals = result.diagnostics.filter(isRefusal);
  // A fault that the source has too is better shown there.
  const ofMarkup = ofBody.some(isRefusal) ? [] : refusals.filter((one) => !isOfTheWhole(one));

  const { title, tags } = guideOf(result.frontmatter);
  const diagnostics = [
    ...ofBody,
    ...frontMatterProblems(refusals.filter(isOfTheWhole), tags, document),
    ...ofMarkup.map((refusal) => diagnose(quotingMarkup(refusal, markup), page.file)),
  ];
  return { markup, title, diagnostics: diagnostics.map(forPublishing) };
}

/** With no dialect, a guide is rewritten too: we read it more leniently than the service does. */
function copyToRewrite(document: Document): Document {
  const { dialect: _dialect, ...frontmatter } = document.frontmatter;
  return { ...document, tree: structuredClone(document.tree), frontmatter, dialect: undefined };
}

function isOfTheWhole({ id }: Problem): boolean {
  return OF_THE_WHOLE.test(id);
}

/** The markup's lines are not the source's. */
function quotingMarkup(refusal: Diagnostic, markup: string): Problem {
  return {
    ...refusal,
    message: `${refusal.message}, at \`${markup.split("\n")[refusal.line - 1]}\` once converted`,
  };
}

function forPublishing(diagnostic: Diagnostic): Diagnostic {
  return {
    ...diagnostic,
    severity: isRefusal(diagnostic) ? "error" : diagnostic.severity,
    hint: HINTS.get(diagnostic.id) ?? diagnostic.hint,
  };
}
