import { posix } from "node:path";
import type { OwnComponents, SiteFolder } from "@marquetry/site-model";
import type { Configuration } from "./configuration.ts";

const MAP_FILES = ["", "/index"].flatMap((index) =>
  ["js", "jsx", "ts", "tsx"].map((extension) => `src/theme/MDXComponents${index}.${extension}`),
);
/** The parts of the configuration that components show. */
const TOLD = ["title", "tagline", "url", "baseUrl", "organizationName", "projectName", "customFields"];

export function ownComponentsOf(folder: SiteFolder, { site, config, locale }: Configuration): OwnComponents {
  const within = (path: string): string => posix.join(site, path);
  const siteConfig = JSON.parse(JSON.stringify(Object.fromEntries(TOLD.map((key) => [key, config[key]]))));
  return {
    framework: "react",
    aliases: { "@site/": within("."), "@theme/": within("src/theme"), "/": within(".") },
    globals: MAP_FILES.map(within).filter((file) => folder.has(file)),
    context: { siteConfig: { customFields: {}, ...siteConfig }, i18n: { defaultLocale: locale } },
  };
}
