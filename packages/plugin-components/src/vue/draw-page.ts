import { resolve } from "node:path";
import { walk } from "@marquetry/core";
import type { ParsedPage } from "@marquetry/site-model";
import { addSheets } from "../single-file/component-styles.ts";
import { scopeOf } from "../single-file/sheet.ts";
import { withGlob } from "../single-file/vite.ts";
import { checkTemplate, compileVue } from "./compile.ts";
import { type Failure, failureOf } from "./failure.ts";
import { PassageReplacer, type VueElement } from "./page-elements.ts";
import { PageTemplate, pascalCase } from "./page-template.ts";
import { passagesIn } from "./passages.ts";
import type { VueApp } from "./vue-app.ts";

interface DrawnPage {
  passages: Record<string, { elements?: VueElement[]; failure?: Failure }>;
  /** The files of the components that were drawn. */
  styled: string[];
}

const STRING = /(["'`])(?:\\.|(?!\1).)*\1/g;
const OF_VUE = ["Transition", "TransitionGroup", "KeepAlive", "Suspense", "Teleport"];

/** Lets Vue draw the parts of a page that are its own: components, braces and directives. */
export function drawPage(page: ParsedPage, app: VueApp): void {
  const blocks = blocksOf(page);
  const scripts = blocks.filter((block) => /^<script/i.test(block)).join("\n");
  const names = new Set([...OF_VUE, ...(scripts.replace(STRING, "").match(/\b[A-Z]\w+/g) ?? [])]);
  const isOwn = (tag: string): boolean =>
    /[A-Z-]/.test(tag) && (names.has(pascalCase(tag)) || app.isRegistered(tag));
  const template = new PageTemplate(page, isOwn);
  const passages = passagesIn(page.tree, template.isLive).map((passage) => {
    const earlier = template.uses.length;
    const markup = template.write(passage.nodes, passage.file);
    return { passage, markup, uses: template.uses.slice(earlier) };
  });

  const markups = passages.map(({ markup }) => markup);
  const drawn = passages.length > 0 ? run(page, app, scripts, markups) : { passages: {}, styled: [] };
  const replacer = new PassageReplacer(page, template, app.workshop);
  for (const [index, { passage, uses }] of passages.entries()) {
    const { elements, failure = {} } = (drawn as DrawnPage).passages[`p${index}`] ?? {};
    if (elements) replacer.replace(passage, elements, uses);
    else replacer.fail(passage, failure, uses);
  }

  for (const file of drawn.styled) addSheets(page, app.workshop.fileOf(file), app.sheetsOf(file));
  const styles = blocks.filter((block) => /^<style/i.test(block));
  const sheets = styles.map((block) => ({ css: block.replace(/^<[^>]*>|<\/style\s*>$/gi, "") }));
  addSheets(page, page.file, sheets);
}

/** The page's `<script>` and `<style>` blocks. The notes that they are not run go, since here they are. */
function blocksOf({ tree, document }: ParsedPage): string[] {
  const blocks: string[] = [];
  walk(tree, ({ data }) => {
    if (typeof data?.vue === "string") blocks.push(data.vue);
  });
  document.diagnostics = document.diagnostics.filter(({ id }) => id !== "vue-not-run");
  return blocks;
}

function run(page: ParsedPage, app: VueApp, scripts: string, markups: string[]): DrawnPage {
  const faults = markups.map((markup) => {
    try {
      checkTemplate(markup);
      return undefined;
    } catch (error) {
      return failureOf(error);
    }
  });
  const slots = markups.map((markup, index) =>
    faults[index] ? "" : `<template #p${index}>${markup}</template>`,
  );
  const source = `${scripts}\n<template><Passages>${slots.join("")}<template #end/></Passages></template>`;
  // A module runs once, so a page that has changed needs another name.
  const file = resolve(page.site.bounds.root, `${page.from ?? page.file}.${scopeOf(source)}.ts`);
  let drawn: DrawnPage = { passages: {}, styled: [] };
  let failure: Failure = {};
  try {
    const { code } = compileVue(file, source, { read: app.read, isPage: true });
    drawn = app.draw(file, withGlob(code), factsOf(page)) as DrawnPage;
  } catch (error) {
    failure = failureOf(error);
  }
  for (const index of markups.keys()) drawn.passages[`p${index}`] ??= { failure: faults[index] ?? failure };
  return drawn;
}

function factsOf({ site, document, title, description, url, file, lang, edition }: ParsedPage): unknown {
  const relativePath = file.slice(site.links.root.length);
  const language = lang ?? site.editions?.find(({ id }) => id === edition)?.settings?.lang;
  const { frontmatter } = document;
  return {
    title,
    description,
    frontmatter,
    relativePath,
    filePath: relativePath,
    path: url,
    lang: language,
    locale: edition,
  };
}
