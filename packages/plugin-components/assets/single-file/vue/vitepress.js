// Stands for the package `vitepress`.
import fs from "node:fs";
import path from "node:path";
import matter from "gray-matter";
import { globSync } from "tinyglobby";
import { computed } from "./state.js";

export const current = { site: {}, page: { frontmatter: {} } };

export function useData() {
  const values = {
    site: () => current.site,
    theme: () => current.site.themeConfig ?? {},
    page: () => current.page,
    frontmatter: () => current.page.frontmatter,
    params: () => ({}),
    title: () => current.page.title,
    description: () => current.page.description ?? current.site.description,
    lang: () => current.page.lang ?? current.site.lang ?? "en-US",
    localeIndex: () => current.page.locale ?? "root",
    dir: () => "ltr",
    hash: () => "",
    isDark: () => false,
  };
  return Object.fromEntries(Object.entries(values).map(([name, get]) => [name, computed(get)]));
}

export const inBrowser = false;
export const useRoute = () => ({ path: current.page.path, data: current.page });
export const useRouter = () => ({ route: useRoute(), go() {} });
export const onContentUpdated = () => {};
export const defineClientComponent = (load) => ({ __load: load });

/** The base is put before every address when links are resolved. */
export const withBase = (address) => address;

const same = (value) => value;

export {
  same as defineAdditionalConfig,
  same as defineConfig,
  same as defineConfigWithTheme,
  same as defineLoader,
};

function filesIn(cwd, patterns) {
  const names = globSync(
    [patterns].flat().map((pattern) => pattern.replace(/^\.?\//, "")),
    { cwd },
  );
  return names.sort().map((name) => path.resolve(cwd, name));
}

/** What a `*.data.ts` file exports as `data`. */
export const loadData = (loader, folder) => loader.load(loader.watch ? filesIn(folder, loader.watch) : []);

export function createContentLoader(patterns, { includeSrc, render, transform = same } = {}) {
  function entryOf(file) {
    const src = fs.readFileSync(file, "utf8");
    const name = path.relative(current.site.sourceFolder, file).replace(/(^|\/)index\.md$/, "$1");
    const url = `/${name.replace(/\.md$/, current.site.cleanUrls ? "" : ".html")}`;
    return { url, frontmatter: matter(src).data, src: includeSrc ? src : undefined };
  }
  return {
    async load() {
      if (render) throw new Error("A loader cannot render pages");
      const files = filesIn(current.site.sourceFolder, patterns).filter((file) => file.endsWith(".md"));
      // VitePress sends the data as JSON, which makes dates text.
      return JSON.parse(JSON.stringify(await transform(files.map(entryOf))));
    },
  };
}
