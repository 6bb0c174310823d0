import type { Diagnostic, Dialect, Document, Marquetry, ParseOptions } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { MarkdownTargetOptions } from "@marquetry/render-markdown";
import { isRefusal } from "@marquetry/syntax-projectpublic";
import { FAULT_REASONS, faultOnGitHub } from "../alerts/faults.ts";
import { isStrict, quotesOf } from "../alerts/quotes.ts";
import type { Finding } from "../finding.ts";
import { differences } from "./differences.ts";

type ReadFile = ParseOptions["readFile"];

/**
 * Each place of a page, as it is written, that another dialect reads differently or refuses. Its reader
 * shows most of them. But readers are lenient, so its strict writer is asked what it could not say.
 */
export function checkFor(target: Dialect, mq: Marquetry, document: Document, readFile: ReadFile): Finding[] {
  const { source, file } = document;
  if (source === undefined || target.name === "json" || document.dialect === "json") return [];
  const read = (dialect: string | Dialect | undefined): Document =>
    mq.parse(source, {
      dialect,
      file,
      root: document.root,
      readFile,
      inlinePositions: true,
      transforms: false,
    });
  const own = mq.registry.transforms.length > 0 ? read(document.dialect) : document;
  const other = read(asTheToolReads(target));

  const convert = `\`marquetry convert --to ${target.name}\``;
  const findings: Finding[] = [];
  const taken = new Set<number>();
  const add = (
    at: Pick<Finding, "line" | "column" | "endLine" | "endColumn">,
    message: string,
    hint = `Run ${convert} to rewrite it.`,
  ): void => {
    if (!taken.has(at.line)) findings.push(diagnose({ id: "target-mismatch", message, hint }, file, at));
    taken.add(at.line);
  };

  const complaints = newComplaints(other, document);
  for (const refusal of complaints.filter(isRefusal)) {
    const message = `${target.name} refuses this page: ${refusal.message}`;
    findings.push({ ...refusal, id: "target-refusal", message, hint: `${refusal.hint} Or try ${convert}.` });
    taken.add(refusal.line);
  }

  const format = own.frontmatterSource?.format;
  const readsToml = target.writing?.toml || target.name === "auto";
  if (format && (!other.frontmatterSource || (format === "toml" && !readsToml)))
    add({ line: 1, column: 1 }, `${target.name} does not read ${format.toUpperCase()} front matter.`);

  const drawn = new Set(
    quotesOf(other, target)
      .filter(({ isAlert }) => isAlert)
      .map(({ headStart }) => headStart),
  );
  const alerts = isStrict(target)
    ? quotesOf(own, target).filter(({ headStart }) => !drawn.has(headStart))
    : [];
  const faults = new Map(alerts.map((quote) => [quote.position, faultOnGitHub(quote)]));
  const covered = new Set<number>();
  for (const { position, says } of differences(own, other, mq.registry)) {
    const fault = faults.get(position);
    add(
      { ...position.start, endLine: position.end.line, endColumn: position.end.column },
      `${target.name} ${says}${fault ? `, because ${FAULT_REASONS[fault]}` : ""}.`,
    );
    for (let line = position.start.line; line <= position.end.line; line++) covered.add(line);
  }

  for (const complaint of complaints.filter(({ line }) => !covered.has(line)))
    add(complaint, `In ${target.name}: ${complaint.message}`, `${complaint.hint} Or try ${convert}.`);
  // What both readers object to is among the page's own diagnostics already.
  for (const { line, severity } of other.diagnostics) if (severity !== "info") covered.add(line);
  for (const loss of lossesOf(own, target, mq, readFile).filter(({ line }) => !covered.has(line))) {
    const [, what = loss.message, outcome] = /^(.*): ([^:]*)$/s.exec(loss.message) ?? [];
    add(loss, `${what}.`, outcome && `With ${convert}, ${outcome}`);
  }
  return findings;
}

/** We read alerts in some dialects as a courtesy. The tools themselves show plain quotes. */
function asTheToolReads(dialect: Dialect): Dialect {
  const { alerts, ...syntaxes } = dialect.syntaxes;
  return alerts?.readOnly ? { ...dialect, syntaxes } : dialect;
}

/** What the target's reader objects to, and the page's own did not. */
function newComplaints(other: Document, own: Document): Diagnostic[] {
  const keyOf = ({ id, line }: Diagnostic): string => `${id}@${line}`;
  const known = new Set(own.diagnostics.map(keyOf));
  return other.diagnostics.filter(
    (diagnostic) =>
      diagnostic.severity !== "info" && isInPage(diagnostic, own) && !known.has(keyOf(diagnostic)),
  );
}

function lossesOf(document: Document, dialect: Dialect, mq: Marquetry, readFile: ReadFile): Diagnostic[] {
  if (!mq.registry.renderers.has("markdown")) return [];
  const options: MarkdownTargetOptions = { dialect, readFile };
  // A page that claims to be in the dialect would be passed through unseen.
  const { diagnostics } = mq.render({ ...document, dialect: undefined }, "markdown", options);
  return diagnostics.filter(
    (diagnostic) => diagnostic.id === "conversion-loss" && isInPage(diagnostic, document),
  );
}

function isInPage({ file }: Diagnostic, document: Document): boolean {
  return document.file === undefined || file === document.file;
}
