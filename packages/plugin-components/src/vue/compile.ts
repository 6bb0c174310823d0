import { basename } from "node:path";
import { compileScript, compileTemplate, parse, type SFCDescriptor } from "@vue/compiler-sfc";
import { type Sheet, scopeOf } from "../single-file/sheet.ts";

export interface CompiledComponent {
  code: string;
  sheets: Sheet[];
}

interface Options {
  /** The text of another file of the repository, for the types of props. */
  read(file: string): string | undefined;
  /** A page's addresses stay as they are written. A component's are imports, since they start at its own file. */
  isPage?: boolean;
}

/** A single-file component as a module. It throws what Vue's compiler finds wrong. */
export function compileVue(file: string, text: string, options: Options): CompiledComponent {
  const templateParseOptions = { isCustomElement: (tag: string) => tag.startsWith("mq-"), comments: false };
  const { descriptor, errors } = parse(text, { filename: file, sourceMap: false, templateParseOptions });
  if (errors[0]) throw errors[0];
  const scope = scopeOf(text);
  const script = scriptOf(descriptor, scope, options);
  const facts = {
    __file: file,
    __name: basename(file, ".vue"),
    ...(descriptor.styles.some(({ scoped }) => scoped) && { __scope: scope }),
  };
  const code = [
    script?.content ?? "const __component = {};",
    templateOf(descriptor, scope, script?.bindings, options),
    `export default Object.assign(__component, ${JSON.stringify(facts)});`,
  ].join("\n");
  const sheets = descriptor.styles.map(({ content, scoped }) => ({ css: content, ...(scoped && { scope }) }));
  return { code, sheets };
}

type Script = ReturnType<typeof compileScript>;

function scriptOf(descriptor: SFCDescriptor, id: string, { read }: Options): Script | undefined {
  if (!descriptor.script && !descriptor.scriptSetup) return undefined;
  const fs = { fileExists: (file: string) => read(file) !== undefined, readFile: read };
  return compileScript(descriptor, { id, genDefaultAs: "__component", sourceMap: false, fs });
}

function templateOf(
  { template, filename }: SFCDescriptor,
  id: string,
  bindingMetadata: Script["bindings"],
  { isPage }: Options,
): string {
  if (!template) return "";
  if (template.src || (template.lang ?? "html") !== "html")
    throw new Error("Only a template that is written out in HTML can be read");
  const { code, errors } = compileTemplate({
    id,
    filename,
    source: template.content,
    ...(template.ast && { ast: template.ast }),
    transformAssetUrls: !isPage,
    compilerOptions: {
      ...(bindingMetadata && { bindingMetadata }),
      hoistStatic: false,
      cacheHandlers: false,
      sourceMap: false,
      expressionPlugins: ["typescript"],
    },
  });
  if (errors[0]) throw typeof errors[0] === "string" ? new Error(errors[0]) : errors[0];
  return code.replace(/^export function render\(/m, "__component.render = function (");
}

/** A `*.data.ts` file, with what it loads as its export `data`. */
export function compileLoader(text: string): string {
  return [
    text.replace(/^export\s*\{\s*data\s*\};?/m, "").replace(/^export\s+default\b/m, "const __loader ="),
    'import { loadData as __loadData } from "vitepress";',
    "exports.data = await __loadData(__loader, __dirname);",
  ].join("\n");
}

/** Throws if some markup is no template. */
export function checkTemplate(source: string): void {
  const compilerOptions = {
    expressionPlugins: ["typescript" as const],
    sourceMap: false,
    hoistStatic: false,
  };
  const [error] = compileTemplate({
    id: "passage",
    filename: "passage",
    source,
    compilerOptions,
    transformAssetUrls: false,
  }).errors;
  if (error) throw typeof error === "string" ? new Error(error) : error;
}
