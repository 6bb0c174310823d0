import type { Problem } from "../diagnostics/diagnostic.ts";
import type { ComponentDefinition } from "../plugin/component.ts";
import type { ComponentRequest, IncludedFile, Label, ReadContext, Span } from "../plugin/syntax.ts";
import type { SourceFile } from "../text/source-file.ts";
import type { FrontMatter } from "../tree/document.ts";
import type { Component, InlineComponent, Parent, Position, Props, Title } from "../tree/nodes.ts";
import { wikilinkFile } from "../tree/wikilinks.ts";
import { readIncludedFile } from "./includes.ts";
import type { Page } from "./page.ts";

/** How far past a marker's start its title attribute is looked for, to give it an exact position. */
const TITLE_REACH = 400;

/** What block and inline rules have in common. */
export abstract class Reading implements ReadContext {
  /** Where the marker that a rule is being asked about starts. */
  start = 0;
  /** Set while core only wants to know whether a line is a marker. */
  probing = false;

  constructor(
    protected readonly page: Page,
    protected sourceFile: SourceFile,
  ) {}

  abstract get source(): string;

  /** Maps an offset of `source` to one of the file. */
  protected abstract locate(offset: number): number;

  get file(): string | undefined {
    return this.sourceFile.name;
  }

  get inclusion(): IncludedFile | undefined {
    return this.page.inclusions.get(this.sourceFile);
  }

  get root(): string {
    return this.page.options.root ?? "";
  }

  get safe(): boolean {
    return this.page.options.safe ?? false;
  }

  get frontmatter(): FrontMatter {
    return this.page.frontmatter;
  }

  definition(name: string): ComponentDefinition | undefined {
    return this.page.registry.resolve(name)?.definition;
  }

  component(request: ComponentRequest): Component {
    const { name, props, argument } = this.#resolve(request);
    const node: Component = { type: "component", name, props, children: [] };
    const label = argument ?? this.#takeTitle(props);
    if (label?.text.trim()) {
      const position = this.position({ start: label.start, end: label.start + label.text.length });
      const title: Title = { type: "title", children: [], position };
      this.fill(title, label);
      node.children.push(title);
    }
    return node;
  }

  inlineComponent(request: ComponentRequest): InlineComponent {
    const { name, props, argument, definition } = this.#resolve(request);
    const node: InlineComponent = { type: "inlineComponent", name, props, children: [] };
    const label = argument ?? (definition?.inline ? this.#takeTitle(props) : undefined);
    if (label) this.fill(node, label);
    return node;
  }

  fill(node: Parent, label: Label): void {
    if (this.probing) return;
    const text = label.text.trim();
    const start = this.locate(label.start + label.text.length - label.text.trimStart().length);
    this.page.inlineTexts.push({ node, file: this.sourceFile, text, pieces: [0, start] });
  }

  position({ start, end }: Span): Position {
    return this.sourceFile.position(this.locate(start), this.locate(end));
  }

  report(problem: Problem, at: number | Span): void {
    const place = typeof at === "number" ? this.sourceFile.point(this.locate(at)) : this.position(at);
    this.page.report(problem, this.file, place);
  }

  memory<Value>(key: string, create: () => Value): Value {
    if (!this.page.memory.has(key)) this.page.memory.set(key, create());
    return this.page.memory.get(key) as Value;
  }

  pathOfName(name: string): string | undefined {
    const { pathOfName } = this.page.options;
    return pathOfName ? pathOfName(name, this.file ?? "") : wikilinkFile(name);
  }

  readFile(path: string, offset: number, from?: string): IncludedFile | undefined {
    if (this.probing) return { file: path, text: "" };
    return readIncludedFile(this.page, path, from, this.file, (problem) => this.report(problem, offset));
  }

  findFile(path: string, offset: number, from?: string): IncludedFile | undefined {
    if (this.probing) return { file: path, text: "" };
    return readIncludedFile(this.page, path, from, this.file, (problem) => {
      if (problem.id !== "include-missing") this.report(problem, offset);
    });
  }

  /** Runs a syntax's code for the marker at `start`. If it throws, that is reported and the text stays text. */
  ask<Answer>(syntax: string | undefined, start: number, question: () => Answer): Answer | undefined {
    this.start = start;
    try {
      return question();
    } catch (error) {
      return this.failed(syntax, start, error);
    }
  }

  protected failed(syntax: string | undefined, start: number, error: unknown): undefined {
    this.report(this.page.registry.failure(`syntax:${syntax}`, error), start);
  }

  #resolve(request: ComponentRequest): {
    name: string;
    props: Props;
    argument: Label | undefined;
    definition: ComponentDefinition | undefined;
  } {
    const { definition, props: implied } = this.page.registry.resolve(request.name) ?? {};
    const aliases = definition?.propAliases ?? {};
    const props: Props = { ...implied };
    for (const [key, value] of Object.entries(request.attributes ?? {})) {
      if (value === undefined || key === "__proto__") continue;
      if ((key === "class" || key === "className") && typeof value === "string") {
        const classes = [
          ...(Array.isArray(props.classes) ? props.classes : []),
          ...(value.match(/\S+/g) ?? []),
        ];
        if (classes.length > 0) props.classes = classes;
        continue;
      }
      const alias = Object.hasOwn(aliases, key) ? aliases[key] : undefined;
      props[alias !== undefined && request.attributes?.[alias] === undefined ? alias : key] = value;
    }

    let argument = request.argument;
    if (argument && definition?.argument && props[definition.argument] === undefined) {
      props[definition.argument] = argument.text.trim();
      argument = undefined;
    }
    return { name: definition?.name ?? request.name, props, argument, definition };
  }

  #takeTitle(props: Props): Label | undefined {
    if (typeof props.title !== "string" && typeof props.title !== "number") return undefined;
    const text = String(props.title);
    delete props.title;
    const marker = this.source.slice(this.start, this.start + TITLE_REACH);
    const found = marker.indexOf(text, marker.indexOf("=") + 1);
    return { text, start: this.start + Math.max(0, found) };
  }
}
