import { resolve } from "node:path";
import { decode } from "@marquetry/core/kit";
import {
  type NewPage,
  SetupError,
  type SiteEditor,
  type SiteFolder,
  type SiteModel,
  type SitePage,
} from "@marquetry/site-model";
import { outputFileOf } from "@marquetry/source-kit";
import { urlOfOutput } from "../plugins/assets.ts";
import { hookFailure, reporterInto } from "../plugins/hook-failure.ts";
import type { SiteRegistry } from "../plugins/site-registry.ts";

/** Lets each plugin change the model, in place and in the order of the plugins. */
export async function extendModel(
  model: SiteModel,
  registry: SiteRegistry,
  folder: SiteFolder,
): Promise<void> {
  for (const { plugin, hooks } of registry.hooks) {
    try {
      await hooks.extend?.(editorOf(model, plugin, folder, registry.loaded.files));
    } catch (error) {
      if (error instanceof SetupError) throw error;
      const failure = new SetupError(hookFailure(plugin, "site.extend", error), folder.diagnostics);
      throw Object.assign(failure, { cause: error });
    }
  }
}

function editorOf(model: SiteModel, plugin: string, folder: SiteFolder, used: string[]): SiteEditor {
  const report = reporterInto(folder.diagnostics);
  let owners: Map<string, string> | undefined;
  let files: Set<string> | undefined;

  async function readFile(path: string): Promise<string> {
    const bytes = folder.readNamed(path);
    const text = bytes && decode(bytes, path).text;
    if (text === undefined)
      throw new Error(bytes ? `\`${path}\` is not text` : `There is no file \`${path}\``);
    used.push(resolve(folder.bounds.root, path));
    return text;
  }

  function freeFileFor(url: string): string {
    const stem = model.links.root + (url.slice(1).replace(/\/$|\.html?$/, "") || "index");
    let file = `${stem}.md`;
    for (let number = 2; files?.has(file) || folder.has(file); number++) file = `${stem}-${number}.md`;
    return file;
  }

  function addPage({ navigation = true, ...added }: NewPage): SitePage | undefined {
    if (typeof added.url !== "string") throw new Error("`addPage` needs a `url`");
    owners ??= new Map([...model.files, ...model.pages].map(({ url, file }) => [outputFileOf(url), file]));
    files ??= new Set(model.pages.map(({ file }) => file));
    const url = urlOfOutput(added.url).replace(/(?<!\/|\.html?)$/, "/");
    const owner = owners.get(outputFileOf(url));
    if (owner !== undefined) {
      const message = `This is at \`${url}\`, so the page that the plugin "${plugin}" makes there is left out.`;
      report(
        { id: "page-replaced", severity: "info", message, hint: "Move one of them to have both." },
        owner,
      );
      return undefined;
    }
    if (added.file !== undefined && files.has(added.file))
      throw new Error(`\`${added.file}\` is the \`file\` of another page`);
    const page = {
      editUrl: "",
      ...withContent(added),
      url,
      file: added.file ?? freeFileFor(url),
      addedBy: plugin,
    };
    owners.set(outputFileOf(url), page.file);
    files.add(page.file);
    model.pages.push(page);
    if (navigation) model.navigation.push({ kind: "item", label: page.title, page: page.file, children: [] });
    return page;
  }

  return { model, folder, readFile, addPage, report };
}

function withContent(page: NewPage): Omit<SitePage, "file"> {
  if (typeof page.title !== "string") throw new Error("`addPage` needs a `title`");
  if ("tree" in page) {
    const { tree, ...rest } = page;
    return { ...rest, dialect: "json", generated: JSON.stringify({ version: 1, tree }) };
  }
  const { markdown, ...rest } = page;
  if (typeof markdown !== "string") throw new Error("`addPage` needs `markdown` or a `tree`");
  return { dialect: "auto", ...rest, generated: markdown };
}
