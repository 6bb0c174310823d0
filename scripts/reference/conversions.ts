import { type ComponentDefinition, createMarquetry, type Registry } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { SAMPLES } from "./conversion-samples.ts";
import { table } from "./table.ts";

/** More would not fit a page's width. */
const DIALECTS_PER_TABLE = 4;
/** These two keep everything, and `auto` is written as `marquetry`. */
const LEFT_OUT = ["marquetry", "json", "auto"];

const mq = createMarquetry([preset()]);
const readFile = (): string => "Text";

/** What becomes of each component in each dialect, found by converting a sample of it. */
export function conversionTables(registry: Registry): string {
  const dialects = [...registry.dialects.keys()].filter((name) => !LEFT_OUT.includes(name));
  const rows = [...registry.components.values()].filter(({ parent }) => !parent).flatMap(rowsFor);
  const tables: string[] = [];
  for (let first = 0; first < dialects.length; first += DIALECTS_PER_TABLE) {
    const some = dialects.slice(first, first + DIALECTS_PER_TABLE);
    const cells = rows.map(([label, sample]) => [label, ...some.map((name) => outcomeOf(sample, name))]);
    tables.push(`## ${some.join(", ")}\n\n${table(["Component", ...some], cells)}`);
  }
  return tables.join("\n\n");
}

function rowsFor({ name, inline, empty }: ComponentDefinition): [label: string, sample: string][] {
  const written = [...SAMPLES].filter(([label]) => label.split(" ")[0] === name);
  if (written.length > 0) return written.map(([label, text]) => [label.replace(name, `\`${name}\``), text]);
  const block = empty ? `::${name}` : `:::${name}\nText\n:::`;
  return [[`\`${name}\``, inline ? `Some :${name}[text] here` : block]];
}

function outcomeOf(sample: string, dialect: string): string {
  // In a step, since a guide has no place for anything else.
  const needsStep = dialect === "projectpublic" && !sample.includes(":::step");
  const text = needsStep ? `[step: One]\n\n${sample}\n` : `${sample}\n`;
  const document = mq.parse(text, { dialect: "auto", inlinePositions: true, file: "page.md", readFile });
  const { diagnostics } = mq.render(document, "markdown", { dialect, readFile });
  const outcomes = diagnostics
    .filter(({ id }) => id === "conversion-loss")
    .map(({ message }) => shorten(message));
  return outcomes.length > 0 ? [...new Set(outcomes)].join("; ") : "kept";
}

function shorten(message: string): string {
  const [, what = "", outcome = ""] = /cannot say (.*): (.*)\.$/s.exec(message) ?? [];
  if (what.startsWith("a callout of kind")) return outcome.replace("it becomes", "kind");
  const subject = what.startsWith("the title") ? "title as " : "";
  if (outcome === "it is left out" && what.includes(" on a ")) return `no ${what.replace(/ on a .*/, "")}`;
  return subject + outcome.replace(/^it (?:becomes|is) (?:an? )?|^part\.md is /, "").replace(/<\w+>/, "`$&`");
}
