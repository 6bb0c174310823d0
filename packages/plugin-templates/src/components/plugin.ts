import { createMarquetry, type Marquetry, type Plugin, type Transform } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { fillValue } from "../variables/text.ts";
import { Expansion } from "./expand.ts";
import { templateFiles } from "./folder.ts";
import { ComponentTemplate } from "./template.ts";

/** A site's plugins, with one more for its `components/<name>.md` if it has any. */
export function withMarkdownComponents(
  plugins: Plugin[],
  folder: SiteFolder,
  site: Parameters<typeof templateFiles>[1],
): Plugin[] {
  const files = templateFiles(folder, site);
  if (files.length === 0) return plugins;
  const known = createMarquetry(plugins);
  const templates = new Map<string, ComponentTemplate>();
  const spellings = new Map<string, string>();
  for (const file of files) {
    const text = folder.readText(file, () => folder.readNamed(file));
    if (text === undefined) continue;
    const template = new ComponentTemplate(file, text);
    const spelling = template.name.replaceAll("-", "");
    const owner = known.registry.resolve(template.name)?.definition.name ?? spellings.get(spelling);
    if (owner !== undefined) {
      const message = `This file is not used, since "${template.name}" is a name of the component "${owner}".`;
      const hint = "Give the file another name.";
      folder.diagnostics.push(diagnose({ id: "component-taken", severity: "info", message, hint }, file));
      continue;
    }
    const { variables = {} } = site.settings;
    for (const [name, value] of Object.entries(variables)) {
      if (template.slots.includes(name)) template.defaults[name] ??= value;
    }
    Object.assign(template.defaults, fillValue(template.defaults, variables));
    templates.set(template.name, template);
    spellings.set(spelling, template.name);
  }
  // First, so that every other transform sees what the components draw.
  return [pluginOf(templates, plugins, known), ...plugins];
}

function pluginOf(templates: Map<string, ComponentTemplate>, others: Plugin[], known: Marquetry): Plugin {
  const name = "markdown-components";
  const components = [...templates.values()].map((template) => template.definition(known));
  let reader: Marquetry | undefined;
  function parse(text: string, file: string) {
    reader ??= createMarquetry([{ name, components }, ...others]);
    return reader.parse(text, { file, dialect: "auto", transforms: false });
  }
  const run: Transform["run"] = ({ tree }, { report }) => {
    const expansion = new Expansion(templates, parse, report);
    expansion.expandIn(tree);
    // The page's source does not have these words, so its Markdown copy is written from the tree.
    if (expansion.hasDrawn) tree.data = { ...tree.data, drawn: true };
  };
  return { name, components, transforms: [{ name, run }] };
}
