import { builtInComponents } from "./components/built-in.ts";
import { MarquetryError, type Problem } from "./diagnostics/diagnostic.ts";
import { messageOf } from "./diagnostics/errors.ts";
import { nearest } from "./diagnostics/nearest.ts";
import { jsonRenderer, readJson } from "./json/json.ts";
import type { ComponentDefinition, Drawings } from "./plugin/component.ts";
import { type Dialect, FORGIVING_GFM, GFM } from "./plugin/dialect.ts";
import type { Highlighter, Plugin, Renderer, Transform } from "./plugin/plugin.ts";
import type { LintRule } from "./plugin/rule.ts";
import { slipsIn } from "./plugin/slips.ts";
import type { Syntax } from "./plugin/syntax.ts";
import type { Props } from "./tree/nodes.ts";

const corePlugin: Plugin = {
  name: "core",
  components: builtInComponents,
  renderers: [jsonRenderer],
  dialects: [
    { name: "commonmark", description: "CommonMark and nothing else", markdown: {}, syntaxes: {} },
    { name: "gfm", description: "GitHub Flavored Markdown, without alerts", markdown: GFM, syntaxes: {} },
    {
      name: "json",
      description: "The tree as JSON",
      markdown: {},
      syntaxes: {},
      extensions: [".json"],
      read: readJson,
    },
  ],
};

export interface ResolvedComponent {
  definition: ComponentDefinition;
  /** The props that the name implies, if it is an alias. */
  props: Props;
}

/** Everything that a list of plugins brings, in the order of that list. */
export class Registry {
  readonly plugins: Plugin[] = [];
  readonly syntaxes = new Map<string, Syntax>();
  readonly components = new Map<string, ComponentDefinition>();
  readonly dialects = new Map<string, Dialect>();
  readonly renderers = new Map<string, Renderer>();
  readonly transforms: Transform[] = [];
  readonly rules = new Map<string, LintRule>();
  highlighter: Highlighter | undefined;
  /** Keys of the plugins that seem misspelt. Each parsed page reports them. */
  readonly slips: Problem[] = [];

  readonly #owners = new Map<string, string>();
  readonly #drawings = new Map<string, Drawings>();
  readonly #spellings = new Map<string, ResolvedComponent>();

  constructor(plugins: readonly Plugin[]) {
    for (const plugin of [corePlugin, ...plugins]) this.#add(plugin);
    this.#indexSpellings();
    if (!this.dialects.has("auto")) this.dialects.set("auto", this.#autoDialect());
  }

  /** Finds a component by name or alias. Letter case, hyphens, underscores and dots do not count. */
  resolve(name: string): ResolvedComponent | undefined {
    return this.#spellings.get(fold(name));
  }

  /** How plugins draw a component for a target. A renderer falls back to its own drawing. */
  drawing<Target extends keyof Drawings>(target: Target, component: string): Drawings[Target] | undefined {
    return this.#drawings.get(component)?.[target];
  }

  /** The plugin that brought a contribution, named as in `overrides`. */
  ownerOf(contribution: string): string | undefined {
    return this.#owners.get(contribution);
  }

  /** The error to report when a contribution has thrown. */
  failure(contribution: string, error: unknown): Problem {
    const reason = messageOf(error);
    return {
      id: "plugin-failed",
      severity: "error",
      message: `The plugin "${this.ownerOf(contribution)}" failed in ${contribution}: ${reason}`,
      hint: "Mend the plugin, or leave it out.",
    };
  }

  dialect(name: string): Dialect {
    return lookUp("dialect", name.toLowerCase(), this.dialects);
  }

  renderer(name: string): Renderer {
    return lookUp("target", name, this.renderers);
  }

  #add(plugin: Plugin): void {
    if (typeof plugin?.name !== "string") {
      throw new MarquetryError({
        id: "plugin-invalid",
        message: "A plugin must be an object with a name.",
        hint: "If the plugin comes from a function, call it: `myPlugin()`.",
      });
    }
    for (const bundled of plugin.plugins ?? []) this.#add(bundled);
    this.plugins.push(plugin);
    this.slips.push(...slipsIn(plugin));

    this.#addAll(plugin, "syntax", plugin.syntaxes, this.syntaxes);
    this.#addAll(plugin, "component", plugin.components, this.components);
    this.#addAll(plugin, "dialect", plugin.dialects, this.dialects);
    this.#addAll(plugin, "renderer", plugin.renderers, this.renderers);
    for (const { name, draw } of plugin.components ?? []) {
      for (const target of Object.keys(draw ?? {}))
        this.#owners.set(`drawing:${target}:${name}`, plugin.name);
      this.#drawings.set(name, { ...draw });
    }
    for (const [name, draw] of Object.entries(plugin.drawings ?? {})) {
      for (const target of Object.keys(draw)) this.#claim(plugin, `drawing:${target}:${name}`);
      this.#drawings.set(name, { ...this.#drawings.get(name), ...draw });
    }
    for (const transform of plugin.transforms ?? []) {
      this.#claim(plugin, `transform:${transform.name}`);
      const replaced = this.transforms.findIndex(({ name }) => name === transform.name);
      this.transforms[replaced < 0 ? this.transforms.length : replaced] = transform;
    }
    for (const rule of plugin.rules ?? []) {
      this.#claim(plugin, `rule:${rule.id}`);
      this.rules.set(rule.id, rule);
    }
    if (plugin.highlighter) {
      this.#claim(plugin, "highlighter");
      this.highlighter = plugin.highlighter;
    }
  }

  #addAll<Entry extends { name: string }>(
    plugin: Plugin,
    kind: string,
    entries: Entry[] | undefined,
    table: Map<string, Entry>,
  ): void {
    for (const entry of entries ?? []) {
      this.#claim(plugin, `${kind}:${entry.name}`);
      table.set(entry.name, entry);
    }
  }

  #claim(plugin: Plugin, contribution: string): void {
    const owner = this.#owners.get(contribution);
    if (owner !== undefined && !plugin.overrides?.includes(contribution)) {
      throw new MarquetryError({
        id: "plugin-clash",
        message: `The plugins "${owner}" and "${plugin.name}" both bring ${contribution}.`,
        hint: `Rename one, or add \`overrides: ["${contribution}"]\` to "${plugin.name}".`,
      });
    }
    this.#owners.set(contribution, plugin.name);
  }

  /** Names are indexed last, so that a plugin's component wins over a built-in alias. */
  #indexSpellings(): void {
    for (const definition of this.components.values()) {
      for (const [alias, props] of Object.entries(definition.aliases ?? {})) {
        this.#spellings.set(fold(alias), { definition, props });
      }
    }
    for (const definition of this.components.values()) {
      this.#spellings.set(fold(definition.name), { definition, props: {} });
    }
  }

  #autoDialect(): Dialect {
    const safeInProse = [...this.syntaxes.values()].filter((syntax) => syntax.auto !== false);
    return {
      name: "auto",
      description: "Every notation that cannot be mistaken for prose, on one page",
      markdown: FORGIVING_GFM,
      syntaxes: Object.fromEntries(safeInProse.map((syntax) => [syntax.name, {}])),
    };
  }
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_.]/g, "");
}

function lookUp<Entry>(kind: string, name: string, table: Map<string, Entry>): Entry {
  const entry = table.get(name);
  if (entry) return entry;
  const guess = nearest(name, table.keys());
  throw new MarquetryError({
    id: `${kind}-unknown`,
    message: `There is no ${kind} "${name}".`,
    hint: `${guess ? `Did you mean "${guess}"? ` : ""}Choose from: ${[...table.keys()].join(", ")}.`,
  });
}
