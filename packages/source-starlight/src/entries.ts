import type { SitePage } from "@marquetry/site-model";
import {
  dataOf,
  folderUrlOf,
  labelFromName,
  NOT_FOUND_URL,
  numberOf,
  type PageHeader,
  stemOf,
  stringOf,
  textField,
  UNLISTED,
  withoutPageExtension,
} from "@marquetry/source-kit";
import { slug } from "github-slugger";
import type { Configuration } from "./configuration.ts";
import type { Part } from "./editions.ts";
import { pageFieldsOf } from "./page-fields.ts";

export interface Entry {
  page: SitePage;
  part: Part;
  /** Its file and its URL, both from the top of its part. */
  path: string;
  url: string;
  label: string;
  order: number;
  hidden: boolean;
  /** These are as its front matter has them. */
  badge: unknown;
  topic: unknown;
}

const NOT_FOUND = "/404/";

export function entryOf(header: PageHeader, site: Configuration, parts: [Part, ...Part[]]): Entry {
  const path = header.file.slice(site.root.length);
  const id =
    textField(header, "slug") ?? withoutPageExtension(path).replace(/[^/]+/g, (segment) => slug(segment));
  const address = folderUrlOf(id.replace(/(?:^|\/)index$/, ""));
  const [own] = parts
    .filter(({ edition }) => address.startsWith(edition.prefix))
    .sort((left, right) => right.edition.prefix.length - left.edition.prefix.length);
  const part = own ?? parts[0];
  const prefix = own?.edition.prefix.slice(1) ?? "";
  const url = address.slice(prefix.length);
  const title = textField(header, "title") ?? header.heading ?? labelFromName(stemOf(path));
  const sidebar = dataOf(header.frontmatter.sidebar);
  return {
    page: {
      file: header.file,
      url: address === NOT_FOUND ? NOT_FOUND_URL : address,
      title,
      description: textField(header, "description"),
      ...(parts.length > 1 && { edition: part.edition.id }),
      ...pageFieldsOf(header, site, title),
      ...(url === NOT_FOUND && { listing: UNLISTED }),
    },
    part,
    path: path.toLowerCase().startsWith(prefix.toLowerCase()) ? path.slice(prefix.length) : path,
    url,
    label: stringOf(sidebar.label) ?? title,
    order: numberOf(sidebar.order) ?? Number.MAX_SAFE_INTEGER,
    hidden: sidebar.hidden === true || url === NOT_FOUND,
    badge: sidebar.badge,
    topic: header.frontmatter.topic,
  };
}

/** A page that has no translation shows in the default language, at the address that one would have. */
export function fallbacksOf(entries: Entry[], parts: Part[], { root, locales, files }: Fallbacks): Entry[] {
  const urls = new Set(entries.map(({ page }) => page.url));
  const originals = entries.filter(
    ({ part, page }) => part.locale === locales[0] && page.url.startsWith(part.edition.prefix),
  );
  return parts
    .filter(({ locale }) => locale !== locales[0])
    .flatMap((part) =>
      originals.flatMap((original): Entry[] => {
        const url = folderUrlOf(part.edition.prefix, original.url);
        if (original.part.versionPrefix !== part.versionPrefix || urls.has(url)) return [];
        let file = root + part.edition.prefix.slice(1) + original.path;
        // A draft, or a page with another slug, may lie there.
        while (files.has(file)) file = file.replace(/\.\w+$/, ".untranslated$&");
        const page = { ...original.page, file, url, from: original.page.file, edition: part.edition.id };
        return [{ ...original, part, page }];
      }),
    );
}

type Fallbacks = Pick<Configuration, "root" | "locales"> & { files: Set<string> };
