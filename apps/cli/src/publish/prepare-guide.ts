import { type Diagnostic, type Document, diagnose } from "@marquetry/core";
import { guideOf, isRefusal } from "@marquetry/syntax-projectpublic";
import { isUnread, type SourcePage } from "../convert/source-page.ts";
import { completeAddresses, dropLinkDefinitions } from "./addresses.ts";
import { tagHints } from "./known-tags.ts";

const DIALECT = "projectpublic";

/** Faults of the whole guide. Converting may mend them, so they are judged in its result. */
const OF_THE_WHOLE = /^guide-(?:refused-(?:frontmatter|field|tags|difficulty|length|steps)|incomplete)$/;

/** What the reader says of things that the writer then mends, and reports with their outcome. */
const MENDED = new Set([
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
  /** Placed in the source. Whatever the service would refuse is an error. */
  diagnostics: Diagnostic[];
}

/** Writes a page in the service's markup, and checks the result as the service will. */
export function prepareGuide(page: SourcePage, baseUrl: URL | undefined): PreparedGuide {
  const { marquetry } = page.project;
  if (isUnread(page)) return { markup: "", diagnostics: page.document.diagnostics };

  // With no dialect, a guide is rewritten too: we read it more leniently than the service does.
  const document = { ...page.document, tree: structuredClone(page.document.tree), dialect: undefined };
  dropLinkDefinitions(document);
  const ofAddresses = completeAddresses(document, baseUrl);
  const written = marquetry.render(document, "markdown", { dialect: DIALECT, inlineIncludes: true });
  const markup = written.output.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");

  const ofReading = document.diagnostics.filter(({ id }) => !MENDED.has(id));
  const found = [...ofReading, ...ofAddresses, ...written.diagnostics].filter(
    ({ id }) => !OF_THE_WHOLE.test(id),
  );
  const result = marquetry.parse(markup, { dialect: DIALECT, transforms: false });
  const diagnostics = [
    ...found,
    ...refusalsOf(result, document, found.some(isRefusal)),
    ...tagHints(guideOf(result.frontmatter).tags).map((hint) =>
      diagnose(hint, page.file, placeOf("tags", document)),
    ),
  ];
  return { markup, diagnostics: diagnostics.map(forPublishing) };
}

/** The faults of the markup itself. Its lines are not the source's, so only those of a key can be placed. */
function refusalsOf(result: Document, source: Document, isRefusedAlready: boolean): Diagnostic[] {
  const keyLines = Object.entries(result.frontmatterSource?.lines ?? {});
  return result.diagnostics.filter(isRefusal).flatMap((refusal) => {
    if (OF_THE_WHOLE.test(refusal.id)) {
      const [key = ""] = keyLines.find(([, line]) => line === refusal.line) ?? [];
      return [diagnose(refusal, source.file, placeOf(key, source))];
    }
    if (isRefusedAlready) return [];
    const line = result.source?.split("\n")[refusal.line - 1];
    return [
      diagnose({ ...refusal, message: `${refusal.message}, at \`${line}\` once converted` }, source.file),
    ];
  });
}

function placeOf(key: string, { frontmatterSource }: Document): { line: number; column: number } {
  const lines = frontmatterSource?.lines ?? {};
  return { line: lines[key] ?? (key === "summary" ? lines.description : undefined) ?? 1, column: 1 };
}

function forPublishing(diagnostic: Diagnostic): Diagnostic {
  return {
    ...diagnostic,
    severity: isRefusal(diagnostic) ? "error" : diagnostic.severity,
    hint: HINTS.get(diagnostic.id) ?? diagnostic.hint,
  };
}
