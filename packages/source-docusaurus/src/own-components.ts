import { posix } from "node:path";
import type { OwnComponents, SiteFolder } from "@marquetry/site-model";
import type { Configuration } from "./configuration.ts";

const MAP_FILES = ["", "/index"].flatMap((index) =>
  ["js", "jsx", "ts", "tsx"].map((extension) => `src/theme/MDXComponents${index}.${extension}`),
);
/** The parts of the configuration that components show. */
const TOLD = ["title", "tagline", "url", "baseUrl", "organizationName", "projectName", "customFields"];

export function ownComponentsOf(
  folder: SiteFolder,
  { site, config, locale, staticFolders }: Configuration,
): OwnComponents {
  const within = (path: string): string => posix.join(site, path);
  const siteConfig = JSON.parse(JSON.stringify(Object.fromEntries(TOLD.map((key) => [key, config[key]]))));
  // An import with a leading slash is looked for among the static files too.
  const statics = staticFolders.flatMap((path) =>
    folder
      .list(path)
      .map((file) => /^[^/]+\//.exec(file.slice(path.length))?.[0])
      .flatMap((top) => (top ? [[`/${top}`, path + top]] : [])),
  );
  return {
    framework: "react",
    aliases: {
      ...Object.fromEntries(statics),
      "@site/": within("."),
      "@theme/": within("src/theme"),
      "/": within("."),
    },
    globals: MAP_FILES.map(within).filter((file) => folder.has(file)),
    context: { siteConfig: { customFields: {}, ...siteConfig }, i18n: { defaultLocale: locale } },
  };
}
