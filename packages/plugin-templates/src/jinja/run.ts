import type { Problem } from "@marquetry/core";
import { joinPath, messageOf } from "@marquetry/core/kit";
import type { JinjaRule, PageText } from "@marquetry/site-model";
import { MOST_STEPS, openEnvironment } from "./environment.ts";
import { Template } from "./template.ts";

/** How often a page is run again, with one more fault kept as text or one more file read. */
const MOST_RUNS = 200;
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
      return render(templates, values);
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
  for (const [name, { source }] of templates) environment.addTemplate(name, source);
  return environment.renderTemplate(PAGE, values);
}

/** Of an error and its causes, the last is where it began. */
function faultOf(error: unknown) {
  const message = messageOf(error);
  const places = [...message.matchAll(/^(?:caused by: )?(\w.*) \(in (.+):(\d+)\)$/gm)];
  const [, reason = "it needs too much memory", name = PAGE, line] = places.at(-1) ?? [];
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
