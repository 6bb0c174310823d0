import type { Block, Component, Inline, Props } from "@marquetry/core";
import { code, component, paragraph, text, words } from "@marquetry/source-kit";

export const box = (name: string, children: Block[]): Component =>
  component("container", { classes: [name] }, children);

export const line = (name: string, children: Inline[]): Block => ({
  ...paragraph(children),
  props: { classes: [name] },
});

export function badge(label: string, variant?: string): Inline {
  const props = variant ? { variant } : {};
  return { type: "inlineComponent", name: "badge", props, children: words(label) };
}

const METHOD_VARIANTS: Record<string, string> = {
  GET: "ok",
  POST: "info",
  PUT: "warn",
  PATCH: "warn",
  DELETE: "danger",
};

export const methodBadge = (method: string): Inline => badge(method, METHOD_VARIANTS[method]);

/** A method and what it is sent to. */
export function endpoint(method: string, path: string, server = "", notes: Inline[] = []): Block {
  const address: Inline = { type: "strong", children: [code(path)] };
  const parts = [methodBadge(method), text(" "), ...(server ? [code(server)] : []), address];
  return line("mq-api-endpoint", [...parts, ...notes.flatMap((note) => [text(" "), note])]);
}

/** A line of values as code, after a label. Nothing if there are none. */
export function valuesLine(label: string | undefined, values: string[]): Block[] {
  const spaced = values.flatMap((value) => [text(" "), code(value.replace(/\s*\n\s*/g, " ") || '""')]);
  return values.length > 0 ? [line("mq-api-values", label ? [text(label), ...spaced] : spaced.slice(1))] : [];
}

export function fold(title: Inline[], children: Block[], props: Props = {}): Block {
  return component("details", { remember: false, ...props }, children, title);
}

/** Panels by their labels. One alone needs no tabs. */
export function tabs(panels: [label: string, content: Block[]][]): Block[] {
  if (panels.length < 2) return panels[0]?.[1] ?? [];
  const counts = new Map<string, number>();
  const children = panels.map(([label, content]) => {
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    return component("tab", {}, content, words(count > 1 ? `${label} ${count}` : label));
  });
  return [component("tabs", {}, children)];
}

export function codeBlock(value: string, lang: string | null, title?: string): Block {
  return { type: "code", lang, value, props: title ? { title } : {} };
}

/** An operation's layout: its samples stand beside the rest, or on a narrow screen after its introduction. */
export function operationLayout(intro: Block[], samples: Block[], fields: Block[]): Block {
  const side = samples.length > 0 ? [box("mq-api-samples", samples)] : [];
  return box("mq-api-operation", [box("mq-api-intro", intro), ...side, box("mq-api-fields", fields)]);
}
