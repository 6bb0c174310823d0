import type { Document, FrontMatter } from "@marquetry/core";
import { writeYaml } from "@marquetry/core/kit";
import { plainText } from "./components/nodes.ts";
import type { Conversion } from "./conversion.ts";
import { describeProps, lostProps, sameMeaning } from "./target/same-meaning.ts";

/** The front matter's text, or "". Where the target has none, its content is moved into the page. */
export function writeFrontMatter(document: Document, conversion: Conversion): string {
  const { target, source } = conversion;
  const { frontmatter: data, frontmatterSource: written } = document;
  // A page that names its dialect must name the one that it is now in.
  if (data.dialect !== undefined) data.dialect = target.dialect.name;
  if (!target.dialect.markdown.frontMatter || target.style.frontMatter === false) {
    moveIntoPage(document, conversion);
    return "";
  }

  const readBack = (text: string): Document => target.readPage(`${text}\n`);
  const own = target.writers.find(({ writer }) => writer.frontMatter)?.writer;
  if (written && !own?.prepare && (written.format === "yaml" || target.style.toml)) {
    const text = source
      .lines(1, written.position.end.line)
      .replace(/^(dialect\s*[:=]\s*"?)[\w-]+/m, `$1${data.dialect}`);
    const read = readBack(text);
    const isValid = !read.diagnostics.some(({ id }) => /^(?:frontmatter|toml)-/.test(id));
    if (isValid && sameMeaning(read.frontmatter, data)) return text;
  }
  if (Object.keys(data).length === 0 && !own?.prepare) return "";

  const text = own?.frontMatter?.(data, conversion) ?? `---\n${writeYaml(data)}---`;
  const lost = lostProps(asText(data), asText(readBack(text).frontmatter));
  if (lost.length > 0)
    conversion.lose(document.tree, `${describeProps(data, lost)} in front matter`, "it is left out");
  return text;
}

/** Flat front matter reads every value as text, which loses nothing. */
function asText(data: FrontMatter): Record<string, string> {
  const entries = Object.entries(data).filter(([, value]) => value !== null);
  return Object.fromEntries(entries.map(([key, value]) => [key, flatText(value)]));
}

function moveIntoPage({ tree, frontmatter }: Document, conversion: Conversion): void {
  const { title, dialect: _dialect, ...rest } = frontmatter;
  const hasHeading = tree.children.some((block) => block.type === "heading" && block.depth === 1);
  const becomesHeading = title !== undefined && !hasHeading;
  const others = becomesHeading || title === undefined ? rest : { title, ...rest };
  const outcomes: string[] = [];
  if (becomesHeading) {
    tree.children.unshift({ type: "heading", depth: 1, children: plainText(String(title)) });
    outcomes.push("its title becomes a heading");
  }
  if (Object.keys(others).length > 0) {
    tree.children.unshift({
      type: "html",
      value: `<!--\n${writeYaml(others).replaceAll("-->", "--&gt;")}-->`,
    });
    outcomes.push("its keys are kept in a comment");
  }
  if (outcomes.length > 0) conversion.lose(tree, "front matter", outcomes.join(", and "));
}

function flatText(value: unknown): string {
  if (Array.isArray(value)) return value.map(flatText).join(", ");
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
