import { MarquetryError, type Plugin } from "@marquetry/core";
import { misspeltKeys } from "@marquetry/core/kit";
import * as v from "valibot";

const text = v.string("text");
const callable = v.function("a function");
const anything = v.optional(v.unknown());
const isObject = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value);
const anyObject = v.custom<Record<string, unknown>>(isObject, "an object");

function list(item: v.GenericSchema): v.GenericSchema {
  return v.optional(v.array(item, "a list"));
}

function table(value: v.GenericSchema): v.GenericSchema {
  return v.pipe(anyObject, v.record(v.string(), value));
}

/** An object may have keys of its own, but not one that is plainly meant as another. */
function object(entries: v.ObjectEntries, neverGuessed: string[] = []): v.GenericSchema {
  const noSlips = v.rawCheck<Record<string, unknown>>(({ dataset, addIssue }) => {
    if (!dataset.typed) return;
    const input = dataset.value;
    for (const [key, meant] of misspeltKeys(input, Object.keys(entries))) {
      if (neverGuessed.includes(meant)) continue;
      const value = input[key];
      addIssue({ message: meant, path: [{ type: "object", origin: "key", input, key, value }] });
    }
  });
  return v.pipe(anyObject, noSlips, v.object(entries));
}

const drawings = table(v.optional(callable));
const propType = v.custom((value) => "~run" in Object(value), "a type from `prop`, such as `prop.text`");

const component = object({ name: text, props: v.optional(table(propType)), draw: v.optional(drawings) });

/** A plugin's own `theme` or `title` is close to one of these, so the registry only notes such a key. */
const SITE_PARTS = ["sources", "themes", "assets", "site", "shell"];

const HOOKS = ["extend", "start", "prefetch", "rewrite", "transform", "collect", "emit"];

const plugin: v.GenericSchema = object(
  {
    name: text,
    plugins: list(v.lazy(() => plugin)),
    components: list(component),
    drawings: v.optional(table(drawings)),
    syntaxes: list(object({ name: text, reader: callable })),
    dialects: list(object({ name: text, markdown: anyObject, syntaxes: anyObject })),
    renderers: list(object({ name: text, render: callable })),
    transforms: list(object({ name: text, run: callable })),
    rules: list(object({ id: text, check: callable })),
    highlighter: anything,
    sources: list(object({ name: text, detect: callable, describe: callable })),
    themes: list(object({ name: text })),
    assets: list(anyObject),
    site: v.optional(object(Object.fromEntries(HOOKS.map((name) => [name, v.optional(callable)])))),
    shell: v.optional(object({ prepare: callable, open: callable })),
    overrides: list(text),
  } satisfies Record<keyof Plugin, v.GenericSchema>,
  SITE_PARTS,
);

/** A site's plugin runs without a type check, so this names a slip that would be ignored or fail far away. */
export function checkPluginShape(candidate: unknown): void {
  const [issue] = v.safeParse(plugin, candidate, { abortEarly: true }).issues ?? [];
  if (!issue) return;
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const place = `\`${steps.join("").slice(1)}\``;
  throw new MarquetryError({ id: "plugin-invalid", ...wordsFor(issue, place) });
}

function wordsFor(issue: v.BaseIssue<unknown>, place: string): { message: string; hint: string } {
  if (issue.type === "raw_check") {
    return { message: `The plugin's ${place} means nothing.`, hint: `Did you mean \`${issue.message}\`?` };
  }
  if (issue.type === "object") return { message: `The plugin has no ${place}.`, hint: "Add it." };
  return { message: `The plugin's ${place} is of the wrong type.`, hint: `It must be ${issue.message}.` };
}
