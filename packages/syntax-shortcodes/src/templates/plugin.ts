import {
  type AnyComponent,
  type ComponentDefinition,
  type Diagnostic,
  type Marquetry,
  type Plugin,
  prop,
  type SyntaxOptions,
} from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import * as v from "valibot";
import type { SiteTag } from "../options.ts";
import { shortcodesReader } from "../read/reader.ts";
import { dataOf, type HtmlContext } from "./data.ts";
import { FUNCTIONS, type Host } from "./functions.ts";
import { parseTemplate, type Template } from "./parse.ts";
import { runTemplate } from "./run.ts";
import { TemplateError, textOf } from "./values.ts";

export interface ShortcodeTemplate {
  name: string;
  /** Where it was read, for messages. */
  file: string;
  text: string;
}

export interface TemplateSetting {
  /** An instance with the other plugins. It tells which names are taken, and reads Markdown in arguments. */
  marquetry: Marquetry;
  /** The path that `relURL` adds. */
  base?: string;
}

const BLOCK_ELEMENT =
  /<(?:address|article|aside|blockquote|details|div|dl|fieldset|figure|footer|form|h[1-6]|header|hr|iframe|li|nav|ol|p|pre|section|table|ul|video)[\s>/{]/i;
const MARKDOWN_BODY = /markdownify[\s(]+\.content\b|\.content\s*[|.]\s*markdownify/g;

/** Makes a component of each template, and has `[= name =]` mean that one. It goes after `shortcodes()`. */
export function shortcodeTemplates(templates: ShortcodeTemplate[], setting: TemplateSetting): Plugin {
  const components: ComponentDefinition[] = [];
  const tags = new Map<string, SiteTag>();
  for (const source of templates) {
    // An override changes the shortcode only: `> [!NOTE]` and `:::tabs` keep their look.
    const component = setting.marquetry.registry.resolve(source.name) ? `site-${source.name}` : source.name;
    components.push(componentOf(component, source, setting));
    tags.set(source.name, {
      component,
      keepsSource: source.text.replace(MARKDOWN_BODY, "").includes(".content"),
    });
  }
  const siteTags = Object.fromEntries(tags);
  const reader = (options: SyntaxOptions) => shortcodesReader({ ...options, siteTags });
  return {
    name: "shortcode-templates",
    components,
    syntaxes: [{ name: "shortcodes", reader }],
    overrides: ["syntax:shortcodes"],
  };
}

/** The first fault in a template, if any. Shortcodes whose template has one show their plain content. */
export function checkTemplate(source: ShortcodeTemplate): Diagnostic[] {
  const fault = compile(source);
  if (!(fault instanceof TemplateError)) return [];
  const message = `${fault.message}, so "${source.name}" shows only its content.`;
  const hint = `Templates have fields, if, for, variables, not, != and pipes, with ${[...FUNCTIONS.keys()].join(", ")}.`;
  return [
    diagnose(
      { id: "template-invalid", severity: "error", message, hint },
      source.file,
      placeOf(fault, source),
    ),
  ];
}

function componentOf(name: string, source: ShortcodeTemplate, setting: TemplateSetting): ComponentDefinition {
  const template = compile(source);
  const isValid = !(template instanceof TemplateError);
  const written = source.text.match(/(?<=\.)[A-Za-z_]\w*/g) ?? [];
  const fields = ["args", "content", ...(isValid ? template.fields : written)];
  const argument = prop.optional(v.unknown(), "An argument of the template");
  const html = (node: AnyComponent, context: HtmlContext): string =>
    (isValid ? draw(template, source, node, context, setting) : undefined) ?? drawPlain(node, context);
  return {
    name,
    description: `The shortcode in ${source.file}`,
    inline: !BLOCK_ELEMENT.test(source.text) && source.text.search(MARKDOWN_BODY) < 0,
    empty: isValid && !template.fields.has("content"),
    props: Object.fromEntries(fields.map((field) => [field, argument])),
    // The HTML renderer declares this entry, and a syntax imports no renderer.
    draw: { html } as ComponentDefinition["draw"],
  };
}

function draw(
  template: Template,
  source: ShortcodeTemplate,
  node: AnyComponent,
  html: HtmlContext,
  { marquetry, base = "/" }: TemplateSetting,
): string | undefined {
  const host: Host = {
    base,
    escape: (text) => html.escape(text).replaceAll("'", "&#39;"),
    markdown: (text) => html.render(marquetry.parse(text, { dialect: "gfm" }).tree.children).trim(),
  };
  try {
    const output = runTemplate(template, dataOf(node, html), host).trim();
    if (node.children.length > 0 && !template.fields.has("content") && node.data?.markers?.close) {
      const message = `${source.file} never prints \`.content\`, so this body is not shown.`;
      html.report({
        id: "template-body-unused",
        message,
        hint: "Remove the body, or print it in the template.",
      });
    }
    return output;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    html.report({
      id: "template-failed",
      severity: "error",
      message: `${error.message}, at ${source.file}:${placeOf(error, source).line}.`,
      hint: `Give "${source.name}" the arguments and body that its template reads.`,
    });
    return undefined;
  }
}

function drawPlain(node: AnyComponent, html: HtmlContext): string {
  const words = html.escape(textOf(dataOf(node, html).get("args")));
  return `${words} ${html.body()}`.trim();
}

function compile({ text }: ShortcodeTemplate): Template | TemplateError {
  try {
    return parseTemplate(text);
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
}

function placeOf({ offset }: TemplateError, { text }: ShortcodeTemplate): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
