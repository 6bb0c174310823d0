import { Unknown } from "@marquetry/sandbox";
import { type Data, dataOf, listOf, stringOf } from "@marquetry/source-kit";

type Content = "docs" | "blog" | "pages";

/** A site's own plugin may wrap a content plugin, and then takes options that only that one has. */
const OWN_OPTIONS: Record<Content, string[]> = {
  docs: ["sidebarPath"],
  blog: ["blogTitle", "blogSidebarCount", "blogSidebarTitle", "postsPerPage"],
  pages: [],
};

/** A configuration in which a preset or plugin that was imported stands by its package's name. */
export function withNamedPlugins(value: unknown): unknown {
  const config = dataOf(value);
  const nameOf = (item: unknown): unknown => (item instanceof Unknown && item.module ? item.module : item);
  const named = (list: unknown): unknown =>
    Array.isArray(list)
      ? list.map((entry) => (Array.isArray(entry) ? [nameOf(entry[0]), entry[1]] : entry))
      : list;
  if (value instanceof Unknown) return value;
  return { ...config, presets: named(config.presets), plugins: named(config.plugins) };
}

/** A list of presets or plugins, each written as a name or as `[name, options]`. */
function entriesOf(list: unknown): { name: string; options: Data }[] {
  const entries = Array.isArray(list) ? list.map(listOf) : [];
  return entries.map(([name, options]) => ({ name: stringOf(name) ?? "", options: dataOf(options) }));
}

export function pluginOptions(config: Data, wanted: string): Data[] {
  return entriesOf(config.plugins)
    .filter(({ name }) => name.includes(wanted))
    .map(({ options }) => options);
}

/** What a preset passes on to one of its plugins. */
export function presetOptions(config: Data, plugin: string): unknown {
  return entriesOf(config.presets)
    .map(({ options }) => options[plugin])
    .find((options) => options !== undefined);
}

/** The options of each instance of a content plugin, the preset's first. */
export function instancesOf(config: Data, content: Content): Data[] {
  const isOwn = (name: string): boolean => /^(?:$|[./]|@site\/|[A-Z]:\\)/.test(name);
  const plugins = entriesOf(config.plugins)
    .filter(
      ({ name, options }) =>
        name.includes(`content-${content}`) ||
        (isOwn(name) && OWN_OPTIONS[content].some((key) => key in options)),
    )
    .map(({ options }) => options);
  const inPreset = presetOptions(config, content);
  const replaced = inPreset === undefined && plugins.some(({ id = "default" }) => id === "default");
  return inPreset === false || replaced ? plugins : [dataOf(inPreset), ...plugins];
}
