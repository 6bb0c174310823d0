import type { SiteFolder } from "@marquetry/site-model";
import { folderUrlOf, reportUnbuilt, stemOf, textField } from "@marquetry/source-kit";
import type { Configuration, Instance } from "./configuration.ts";
import { type Content, filesOf, readPlugin, withoutIndex } from "./content.ts";
import { pageOf } from "./docs.ts";
import { addEditUrls } from "./edit-urls.ts";
import { type Locale, pluginPathOf } from "./locales.ts";
import { switchesOf } from "./page-switches.ts";
import { textsOf } from "./translations.ts";

const REACT_PAGE = /^(?!(?:.*\/)?_).*(?<!\.test|\.d)\.[jt]sx?$/;
const REACT_HOME = /^index\.[jt]sx?$/;

/** The pages of `src/pages`, which have no sidebar. */
export function standaloneContent(
  folder: SiteFolder,
  site: Configuration,
  locale: Locale,
  instance: Instance,
): Content & { programmedHome?: string } {
  const { root, options } = instance;
  const { url: route, files, headers } = readPlugin(folder, instance, "");
  const url = folderUrlOf(locale.prefix, route);
  const translated = locale.isDefault ? undefined : `${pluginPathOf(locale, "pages", options.id)}/`;
  const programs = files.filter((file) => REACT_PAGE.test(file.slice(root.length)));
  const programmedHome = programs.find((file) => route === "/" && REACT_HOME.test(file.slice(root.length)));
  reportUnbuilt(
    folder,
    programs.filter((file) => file !== programmedHome),
    "Pages written in React",
  );
  const pages = textsOf(folder, headers, root, translated).map(({ header, path, place }) => {
    const slug = textField(header, "slug") ?? withoutIndex(path);
    const { furniture, ...switches } = switchesOf(header, site, options);
    return {
      ...pageOf(header, folderUrlOf(url, slug), stemOf(path)),
      ...place,
      ...switches,
      furniture: { ...furniture, sidebar: false, breadcrumbs: false } as const,
    };
  });
  addEditUrls(folder, site, { ...instance, translated }, pages);
  return { pages, files: filesOf(folder, translated ?? root, url), navigation: [], programmedHome };
}
