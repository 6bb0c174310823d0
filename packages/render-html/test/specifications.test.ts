import { describe, expect, test } from "bun:test";
import { createMarquetry } from "@marquetry/core";
import { tests } from "commonmark-spec";
import { corpusPath, describeWithCorpus, readText } from "../../../test-support/index.ts";
import { html } from "../src/index.ts";

interface Example {
  markdown: string;
  html: string;
  section: string;
  number: number;
}

const mq = createMarquetry([html()]);

/** The specifications show a tab as an arrow. */
function check(examples: Example[], dialect: string): void {
  for (const example of examples) {
    test(`${example.section}, example ${example.number}`, () => {
      const document = mq.parse(example.markdown.replaceAll("→", "\t"), { dialect });
      expect(mq.render(document, "html").output).toBe(example.html.replaceAll("→", "\t"));
    });
  }
}

function readExamples(specification: string): Example[] {
  const examples: Example[] = [];
  let section = "";
  const parts = /^`{32} example.*\n([\s\S]*?)^\.\n([\s\S]*?)^`{32}$|^#{1,2} (.*)$/gm;
  for (const [, markdown = "", html = "", heading] of specification.matchAll(parts)) {
    if (heading) section = heading;
    else examples.push({ markdown, html, section, number: examples.length + 1 });
  }
  return examples;
}

describe("CommonMark", () => {
  test("has all its examples", () => expect(tests).toHaveLength(652));
  check(tests, "commonmark");
});

describeWithCorpus("GFM", () => {
  for (const file of ["spec.txt", "extensions.txt"]) {
    describe(file, () => {
      const examples = readExamples(readText(corpusPath("gfm-spec/test", file)))
        .filter(({ section }) => /^(Tables|Strikethroughs?|Autolinks)\b/.test(section))
        // The plain autolink section of spec.txt is CommonMark's, which the extension overrules.
        .filter(({ section }) => file !== "spec.txt" || section.endsWith("(extension)"))
        .filter(({ html }) => html.trim() !== "<IGNORE>");
      test("has examples", () => expect(examples.length).toBeGreaterThan(15));
      check(examples, "gfm");
    });
  }
});
