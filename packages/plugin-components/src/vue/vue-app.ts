import { resolve } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { ParsedPage } from "@marquetry/site-model";
import type { FrameworkContext } from "../drawing/framework.ts";
import { openWorkshop, type Workshop } from "../drawing/workshop.ts";
import type { Sheet } from "../single-file/sheet.ts";
import { guestName, guestPackages, PICTURE, pictureAddress, withGlob } from "../single-file/vite.ts";
import { compileLoader, compileVue } from "./compile.ts";
import { type Failure, failureOf, reasonOf } from "./failure.ts";
import { pascalCase } from "./page-template.ts";

/** One thread's Vue application: the site's theme, and the components that have been compiled so far. */
export interface VueApp {
  workshop: Workshop;
  /** Runs the theme's `enhanceApp`, unless it has run since `forget`. */
  install(page: ParsedPage): void;
  forget(): void;
  isRegistered(tag: string): boolean;
  draw(file: string, code: string, facts: unknown): unknown;
  sheetsOf(file: string): Sheet[];
  read(file: string): string | undefined;
}

const NAMES = {
  vue: "vue/vue.js",
  vitepress: "vue/vitepress.js",
  "vitepress/theme": "vue/default-theme.js",
};
const ENTRY = JSON.stringify(guestName("vue/page.js"));

export async function openVueApp(context: FrameworkContext): Promise<VueApp> {
  const { folder, components, site } = context;
  const { root } = folder.bounds;
  const sheets = new Map<string, Sheet[]>();
  let names: Set<string> | undefined;

  const read = (path: string): string | undefined => {
    const file = workshop.fileOf(path);
    return folder.has(file) ? folder.quiet().readText(file) : undefined;
  };

  function translate(file: string, textOf: () => string): string | undefined {
    if (PICTURE.test(file))
      return `export default ${JSON.stringify(pictureAddress(context, workshop.fileOf(file)))};`;
    if (/\.data\.m?[jt]s$/.test(file)) return compileLoader(textOf());
    if (/\.m?[jt]s$/.test(file)) return withGlob(textOf());
    if (!file.endsWith(".vue")) return undefined;
    try {
      const compiled = compileVue(file, textOf(), { read });
      sheets.set(file, compiled.sheets);
      return withGlob(compiled.code);
    } catch (error) {
      return `throw new SyntaxError(${JSON.stringify(failureOf(error).message)});`;
    }
  }

  const packages = guestPackages("vue", NAMES);
  packages["vitepress/theme-without-fonts"] = 'export * from "vitepress/theme"; export default {};';
  const workshop = await openWorkshop(context, { packages, translate });

  function call(file: string, code: string, ...args: unknown[]): unknown {
    return (workshop.sandbox().exportsOf(file, code).default as (...given: unknown[]) => unknown)(...args);
  }

  function install(page: ParsedPage): void {
    const [theme] = components.globals ?? [];
    const imported = theme
      ? `import theme from ${JSON.stringify(resolve(root, theme))};`
      : "const theme = {};";
    const code = `${imported} import { install } from ${ENTRY}; export default (site) => install(theme, site);`;
    const facts = { ...components.context, sourceFolder: resolve(root, site.links.root) };
    let result: { names?: string[]; failure?: Failure };
    try {
      result = call(resolve(root, "enhance-app.js"), code, facts) as typeof result;
    } catch (error) {
      result = { failure: failureOf(error) };
    }
    names = new Set(result.names?.filter((name) => typeof name === "string").map(pascalCase));
    if (!result.failure) return;
    const message = `The theme cannot be run to its end, so its components may be missing: ${reasonOf(result.failure, workshop)}`;
    const hint = "Import a component in the `<script setup>` of the page that uses it.";
    page.document.diagnostics.push(diagnose({ id: "vue-not-run", severity: "info", message, hint }, theme));
  }

  return {
    workshop,
    read,
    install: (page) => void (names ?? install(page)),
    forget() {
      names = undefined;
    },
    isRegistered: (tag) => names?.has(pascalCase(tag)) ?? false,
    sheetsOf: (file) => sheets.get(file) ?? [],
    draw(file, code, facts) {
      const body = code.replace(/^export default (?=Object\.assign\(__component)/m, "");
      const entry = `import { drawPage as __draw } from ${ENTRY}; export default (page) => __draw(__component, page);`;
      return call(file, `${body}\n${entry}`, facts);
    },
  };
}
