import type { MovedProject, ProjectCommands } from "@marquetry/site-model";
import { outputFileOf, packageFile, refreshPage } from "@marquetry/source-kit";
import { type AddOn, addOnsFor } from "./add-ons.ts";
import { baseOf, SETUP, STATIC } from "./folders.ts";
import { headOf, localesOf, themeConfigOf, writeBrand } from "./theme.ts";

/** Stands where the function that takes markdown-it's plugins goes. */
const PLUGINS = "\uE000plugins";

/** Writes `package.json`, the configuration and the redirects. */
export function configure(project: MovedProject, hasUncheckedLinks: boolean): ProjectCommands {
  const { settings, uses } = project;
  const addOns = addOnsFor(uses);
  const base = baseOf(settings);
  const markdown = addOns.flatMap(({ markdown, plugin }) => markdown ?? (plugin ? { config: PLUGINS } : []));
  const config = {
    title: settings.title || "Documentation",
    description: settings.description || undefined,
    lang: settings.lang,
    base: base === "/" ? undefined : base,
    head: headOf(project),
    // A dead link would stop the build.
    ignoreDeadLinks: uses.has("dead-link") || hasUncheckedLinks || "localhostLinks",
    markdown: markdown.length > 0 ? Object.assign({}, ...markdown) : undefined,
    locales: localesOf(project),
    themeConfig: themeConfigOf(project),
  };
  project.write(`${SETUP}config.mjs`, moduleOf(config, addOns));
  project.write(
    "package.json",
    packageFile(settings.title, {
      type: "module",
      scripts: {
        dev: "vitepress dev docs",
        build: "vitepress build docs",
        preview: "vitepress preview docs",
      },
      devDependencies: Object.assign({ vitepress: "^1.6.4" }, ...addOns.map(({ packages }) => packages)),
    }),
  );
  project.write(".gitignore", `node_modules/\n${SETUP}cache/\n${SETUP}dist/\n`);
  writeBrand(project);
  for (const redirect of project.redirects)
    project.write(STATIC + outputFileOf(redirect.from), refreshPage(redirect));
  return { install: "npm install", build: "npm run build", output: `${SETUP}dist/` };
}

function moduleOf(config: object, addOns: AddOn[]): string {
  const wrapper = addOns.find((addOn) => addOn.wrapper)?.wrapper;
  const imports = addOns.flatMap((addOn) => addOn.imports ?? []);
  if (!wrapper) imports.unshift('import { defineConfig } from "vitepress";');
  const plugins = addOns.flatMap(({ plugin }) => (plugin ? `.use(${plugin})` : [])).join("");
  const literal = JSON.stringify(config, null, 2)
    .replace(/^( *)"([A-Za-z]\w*)":/gm, "$1$2:")
    .replace(/\{\n +(text: .*)\n +(link: .*)\n +\}/g, "{ $1 $2 }")
    .replace(JSON.stringify(PLUGINS), `(md) => md${plugins}`);
  return `${imports.join("\n")}\n\nexport default ${wrapper ?? "defineConfig"}(${literal});\n`;
}
