import type { Problem } from "@marquetry/core";
import { joinPath, messageOf } from "@marquetry/core/kit";
import type { JinjaRule, PageText } from "@marquetry/site-model";
import { MOST_STEPS, openEnvironment } from "./environment.ts";
import { discardLibrary, MOST_MEGABYTES } from "./library.ts";
import { Template } from "./template.ts";

/** How often a page is run again, with one more fault kept as text or one more file read. */
const MOST_RUNS = 200;
/** How many characters longer than its templates a page may come out. */
const MOST_GROWTH = 5_000_000;
/** It has no extension, by which the library would choose to escape HTML. */
const PAGE = "<page>";

type Host = Pick<PageText, "readFile" | "report">;

/** What a text gives. A value that fails stays as it is written, and any other fault leaves the whole text so. */
export function runTemplate(text: string, rule: JinjaRule, values: object, host: Host): string {
  const page = new Template(text, rule.delimiters);
  if (!page.hasTags) return text;
  const templates = new Map([[PAGE, page]]);
  const pathOf = (name: string) => joinPath(rule.includeFolder, name);

  function load(name: string): boolean {
    const included = templates.has(name) ? undefined : readIfAllowed(pathOf(name), host);
    if (included === undefined) return false;
    const template = new Template(included.replace(/\n$/, ""), rule.delimiters);
    templates.set(name, template);
    template.namedFiles.forEach(load);
    return true;
  }
  page.namedFiles.forEach(load);

  for (let run = 1; ; run++) {
    try {
      const result = render(templates, values);
      const written = [...templates.values()].reduce((sum, { source }) => sum + source.length, 0);
      if (result.length <= written + MOST_GROWTH) return result;
      const problem = problemOf(`it adds more than ${MOST_GROWTH} characters to the page`, false);
      host.report(problem, undefined, { line: 1, column: 1 });
      return text;
    } catch (error) {
      const { reason, name, line, unknown, missing } = faultOf(error);
      const mayGoOn = run < MOST_RUNS && line !== undefined && !reason.includes("out of fuel");
      if (mayGoOn && missing !== undefined && load(missing)) continue;
      const isKept = mayGoOn && templates.get(name)?.keepAsText(line, unknown) === true;
      if (!(isKept && unknown && rule.hasUnrunFunctions)) {
        const file = name === PAGE ? undefined : pathOf(name);
        host.report(problemOf(reason, isKept), file, { line: line ?? 1, column: 1 });
      }
      if (!isKept) return text;
    }
  }
}

function readIfAllowed(path: string, host: Host): string | undefined {
  try {
    return host.readFile(path);
  } catch {
    // A file outside the repository is reported as one that is not found.
    return undefined;
  }
}

function render(templates: Map<string, Template>, values: object): string {
  const environment = openEnvironment(values);
  let isStopped = false;
  try {
    for (const [name, { source }] of templates) environment.addTemplate(name, source);
    return environment.renderTemplate(PAGE, values);
  } catch (error) {
    isStopped = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    throw error;
  } finally {
    if (isStopped) discardLibrary();
    else environment.free();
  }
}

/** Of an error and its causes, the last is where it began. */
function faultOf(error: unknown) {
  const message = messageOf(error);
  const places = [...message.matchAll(/^(?:caused by: )?(\w.*) \(in (.+):(\d+)\)$/gm)];
  const [, reason = `it needs more than ${MOST_MEGABYTES} MB of memory`, name = PAGE, line] =
    places.at(-1) ?? [];
  return {
    reason,
    name,
    line: line === undefined ? undefined : Number(line),
    unknown: /(\w+) is unknown|no method named (\w+)/.exec(reason)?.slice(1).find(Boolean),
    missing: /non-existing template "(.+)"|template "(.+)" does not exist/
      .exec(reason)
      ?.slice(1)
      .find(Boolean),
  };
}

function problemOf(reason: string, isKept: boolean): Problem {
  const why = reason.includes("out of fuel") ? `it takes more than ${MOST_STEPS} steps` : reason;
  return {
    id: "macro-failed",
    message: `${isKept ? "This tag stays" : "The whole page's tags stay"} as written, since Jinja fails here: ${why}.`,
    hint: "Correct the tag, or put it between `raw` and `endraw` tags if it is text. Python is never run.",
  };
}
