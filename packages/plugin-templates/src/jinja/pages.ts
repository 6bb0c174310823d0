import { readFrontMatter } from "@marquetry/core/kit";
import type { JinjaRule, NavEntry, PageText, SiteModel } from "@marquetry/site-model";
import { runTemplate } from "./run.ts";

/** A page's text after Jinja. What its Markdown includes is read later, and so is not run. */
export function runJinja(subject: PageText): string | undefined {
  const { site, page, file, included } = subject;
  const { jinja } = site;
  if (!jinja || included || page.addedBy) return undefined;
  const { text } = subject;
  const { data: meta, bodyStart } = readFrontMatter(text);
  if (!(meta.render_macros ?? (!meta.ignore_macros && !jinja.onRequest))) return undefined;

  const [url, path] = [page.url.slice(1), file.slice(site.links.root.length)];
  const about = {
    title: page.title,
    url,
    meta,
    is_homepage: url === "",
    file: { src_path: path, src_uri: path },
  };
  const values = JSON.parse(JSON.stringify({ ...jinja.values, ...meta, page: about }));
  const head = text.slice(0, bodyStart);
  const linesAbove = head.split("\n").length - 1;
  const report: PageText["report"] = (problem, other, at) =>
    subject.report(problem, other, at && { ...at, line: at.line + (other ? 0 : linesAbove) });
  return head + runTemplate(text.slice(bodyStart), jinja, values, { readFile: subject.readFile, report });
}

/** A tag that fails stays in the label, where it is seen. */
export function runOnLabel(label: string, rule: JinjaRule): string {
  if (!label.includes(rule.delimiters.variable[0])) return label;
  return runTemplate(label, rule, rule.values, { readFile: () => undefined, report: () => {} });
}

export function runJinjaInTitles({ jinja, pages, navigation }: SiteModel): void {
  if (!jinja) return;
  const relabel = (entry: NavEntry): void => {
    entry.label = runOnLabel(entry.label, jinja);
    entry.children.forEach(relabel);
  };
  navigation.forEach(relabel);
  for (const page of pages) page.title = runOnLabel(page.title, jinja);
}
