import { posix } from "node:path";
import { Unknown } from "@marquetry/sandbox";
import type { ApiReference, SiteFolder, SitePage } from "@marquetry/site-model";
import {
  type Data,
  folderOf,
  folderUrlOf,
  madeUpPage,
  nameOf,
  plainText,
  readApiOutline,
} from "@marquetry/source-kit";
import type { Configuration } from "../configuration.ts";
import type { Doc } from "../docs.ts";
import type { PageText } from "../translations.ts";
import type { DocSet } from "../versions.ts";
import { carriedOperationOf } from "./carried-operation.ts";
import { type ApiItem, itemsOf } from "./items.ts";
import { apiOutputsOf } from "./outputs.ts";
import { sidebarItemsOf } from "./sidebar-items.ts";

const WRITTEN = /\.(?:api|info|tag|schema)\.mdx$/;

/**
 * The docs of `docusaurus-plugin-openapi-docs` in one docs folder. A command of that plugin writes them, and many
 * sites do not commit them. They stand in for those files, so sidebars, the navbar and links find them as usual.
 */
export class ApiDocs {
  readonly texts: PageText[] = [];
  /** The specs that give no page here. What draws references says why. */
  readonly references: ApiReference[] = [];
  /** By their paths from the docs folder. */
  private readonly items = new Map<string, ApiItem>();
  /** By their output folders. */
  private readonly sidebars = new Map<string, Data[]>();

  /** `written` are the folder's real docs, and `root` is where those of this language count as lying. */
  constructor(folder: SiteFolder, site: Configuration, set: DocSet, written: PageText[], root: string) {
    const paths = new Set(written.map(({ path }) => path));
    for (const { folder: output, specs, options } of apiOutputsOf(folder, site)) {
      if (!output.startsWith(set.root)) continue;
      const base = output.slice(set.root.length);
      const isCommitted = [...paths].some((path) => folderOf(path) === base && WRITTEN.test(path));
      const outlines = specs.map((spec) => readApiOutline(folder, spec));
      const items = outlines.flatMap((outline, index) => {
        const spec = specs[index] ?? "";
        const own = itemsOf(outline, spec, options);
        const urls = { operation: [`${folderUrlOf(set.url, base)}{id}/`], slugs: "kebab" as const };
        if (own.length === 0 && !isCommitted)
          this.references.push({ spec, namedIn: site.file, urls, navigation: false });
        return own;
      });
      const first = new Map(items.toReversed().map((item) => [`${base}${item.id}.${item.kind}.mdx`, item]));
      for (const [path, item] of first) {
        this.items.set(path, item);
        if (!isCommitted) this.texts.push(textOf(item, path, root, options));
      }
      const kept = new Set(first.values());
      const unique = items.filter((item) => kept.has(item));
      this.sidebars.set(output, sidebarItemsOf(unique, outlines, base, options));
    }
  }

  /** Says what each page of the plugin shows. */
  complete(docs: Doc[]): void {
    const made = new Set(this.texts.map(({ path }) => path));
    for (const { path, page, header } of docs) {
      const item = this.items.get(path);
      if (item && made.has(path)) Object.assign(page, pageOf(item, page));
      else
        page.api = carriedOperationOf(header) ?? (item?.subject && { ...item.subject, replacesText: true });
      const tryIt = header.frontmatter.hide_send_button === true ? false : undefined;
      if (page.api) page.furniture = { ...page.furniture, title: undefined, tryIt };
      else delete page.api;
    }
  }

  /** The items of a `sidebar.ts` that was imported from `file`, and that the plugin has not written. */
  sidebarFor(value: unknown, file: string, site: string): Data[] | undefined {
    if (!(value instanceof Unknown) || !/(?:^|\/)sidebar(?:\.[jt]s)?$/.test(value.module)) return undefined;
    const path = value.module.startsWith("@site/")
      ? posix.join(site, value.module.slice("@site/".length))
      : posix.join(folderOf(file), value.module);
    return this.sidebars.get(folderOf(path));
  }
}

function textOf(
  { kind, id, title, description, method }: ApiItem,
  path: string,
  root: string,
  options: Data,
): PageText {
  const frontmatter = {
    id: nameOf(id),
    title,
    description: plainText(description?.split("\n", 1)[0] ?? ""),
    ...(method && { sidebar_class_name: `api-method ${method}` }),
    ...(kind === "info" && { sidebar_position: 0 }),
    hide_send_button: options.hideSendButton === true,
    custom_edit_url: null,
  };
  return { header: { file: root + path, frontmatter }, path, place: { file: root + path } };
}

function pageOf({ subject, description = "" }: ApiItem, page: SitePage): SitePage {
  const made = madeUpPage(page);
  // A spec's descriptions are CommonMark, in which braces and tags are no code.
  if (!subject) return { ...made, generated: `${made.generated}\n${description}\n`, dialect: "github" };
  return { ...made, api: subject };
}
