import type { ApiReference, NewPage, PageFurniture, SiteEditor, SitePage } from "@marquetry/site-model";
import { type Data, Editions, groupedBy, outputFileOf, stringOf, words } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { extensionOf, type Operation, titleOf } from "../spec/operations.ts";
import type { Spec } from "../spec/spec.ts";
import { type ApiPart, hrefOf, type Listed, type PlannedPage } from "./planned-page.ts";
import { type UrlFields, urlFrom, withSuffix } from "./urls.ts";

/** The samples take the place of the outline. */
export const SUBJECT_FURNITURE: PageFurniture = { outline: false, width: "wide" };

export interface OperationPage {
  operation: Operation;
  page: SitePage;
}

export interface TagPages {
  name: string;
  label: string;
  page?: SitePage;
  operations: OperationPage[];
}

export interface MadePages {
  overview?: SitePage;
  /** Those that are listed. */
  operations: OperationPage[];
  tags: TagPages[];
  schemas: SitePage[];
  schemasLabel: string;
}

type PageFacts = Partial<Pick<PlannedPage, "api" | "apiPart" | "furniture" | "description">>;

/** Adds the pages of one spec to one edition. */
export class ReferencePages {
  private readonly site: SiteEditor;
  private readonly reference: ApiReference;
  private readonly spec: Spec;
  private readonly existing: Map<string, SitePage>;

  constructor(site: SiteEditor, reference: ApiReference, spec: Spec) {
    this.site = site;
    this.reference = reference;
    this.spec = spec;
    this.existing = new Map(site.model.pages.map((page) => [outputFileOf(page.url), page]));
  }

  /** `written` has the pages that show an operation already. */
  add(all: Operation[], written: Map<Operation, SitePage[]>): MadePages {
    const { spec, reference } = this;
    const wanted = all.filter(({ data }) => !this.extension(data, "excluded"));
    const urls = this.urlsOf(wanted);
    const made = wanted.flatMap((operation): OperationPage[] => {
      const own = written.get(operation)?.find(({ edition }) => edition === reference.edition);
      const page = own ?? this.addOperation(operation, urls.get(operation));
      return page ? [{ operation, page }] : [];
    });
    const operations = made.filter(({ operation }) => !this.extension(operation.data, "hidden"));
    const tags = this.addTags(operations);

    const tagged = tags.flatMap(({ label, page }) =>
      page ? [{ title: label, href: hrefOf(page.url) }] : [],
    );
    const inTags = new Set(tags.flatMap((tag) => (tag.page ? tag.operations : [])));
    const listed = [...tagged, ...operations.filter((one) => !inTags.has(one)).map(rowOf)];
    const apiPart: ApiPart = { spec: spec.file, kind: "overview", listed };
    const overview = this.addPage(this.url(reference.urls.overview, {}), spec.title, { apiPart });
    const schemas = Object.keys(reference.urls.schema ? spec.schemas : {}).flatMap((schema) => {
      const summary = stringOf(spec.table(spec.schemas[schema]).title);
      const facts = { api: { specs: [spec.file], schema }, furniture: SUBJECT_FURNITURE };
      return (
        this.addPage(this.url(reference.urls.schema, { id: schema, summary }), summary ?? schema, facts) ?? []
      );
    });
    const editions = new Editions(this.site.model);
    const schemasLabel = wordsFor(editions.settingsOf(editions.of(reference)))("api_schemas");
    return { overview, operations, tags, schemas, schemasLabel };
  }

  private extension(data: Data, key: keyof NonNullable<ApiReference["extensions"]>): unknown {
    return extensionOf(this.spec, data, this.reference.extensions?.[key]);
  }

  private url(patterns: string | string[] | undefined, fields: UrlFields): string | undefined {
    return urlFrom([patterns ?? []].flat(), { title: this.spec.title, ...fields }, this.reference.urls);
  }

  private urlsOf(operations: Operation[]): Map<Operation, string> {
    const { urls } = this.reference;
    const wanted = operations.flatMap((operation) => {
      const { id, summary, tags, method, path, isWebhook, data } = operation;
      const href = stringOf(this.extension(data, "href"))?.replace(/^\/?/, "/");
      const url =
        href ??
        this.url(isWebhook ? urls.webhook : urls.operation, { id, summary, tag: tags[0], method, path });
      return url ? [{ operation, url }] : [];
    });
    const sharers = groupedBy(wanted, ({ url }) => url);
    const result = new Map<Operation, string>();
    const taken = new Set<string>();
    for (const { operation, url } of wanted) {
      if (urls.repeats === "first" && taken.has(url)) continue;
      const hasMethod = urls.repeats === "method" && (sharers.get(url)?.length ?? 0) > 1;
      const stem = hasMethod ? withSuffix(url, `/${operation.method.toLowerCase()}`) : url;
      let free = stem;
      for (let number = 1; taken.has(free) || this.isOtherSpecs(free); number++)
        free = withSuffix(stem, `-${number}`);
      taken.add(free);
      result.set(operation, free);
    }
    return result;
  }

  private isOtherSpecs(url: string): boolean {
    const part = (this.existing.get(outputFileOf(url)) as PlannedPage | undefined)?.apiPart;
    return part !== undefined && part.spec !== this.spec.file;
  }

  private addOperation(operation: Operation, url: string | undefined): SitePage | undefined {
    const { file } = this.spec;
    return this.addPage(url, stringOf(this.extension(operation.data, "title")) ?? titleOf(operation), {
      api: { specs: [file], operation: operation.name, extensions: this.reference.extensions },
      apiPart: { spec: file, kind: "operation", id: operation.id },
      furniture: SUBJECT_FURNITURE,
    });
  }

  /** The tags that the spec declares come first, in its order. */
  private addTags(all: OperationPage[]): TagPages[] {
    const { spec, reference } = this;
    const { everyTag } = reference.navigation || {};
    const tagsOf = ({ operation }: OperationPage): string[] =>
      operation.tags.slice(0, everyTag ? undefined : 1);
    const declared = new Map(spec.tables(spec.root.tags).map((tag) => [stringOf(tag.name) ?? "", tag]));
    return [...new Set([...declared.keys(), ...all.flatMap(tagsOf)])].flatMap((name) => {
      const tag = declared.get(name) ?? {};
      const operations = all.filter((one) => tagsOf(one).includes(name));
      const isDescribed = Boolean(tag.description ?? tag.externalDocs);
      const url =
        isDescribed || !reference.urls.describedTagsOnly
          ? this.url(reference.urls.tag, { tag: name })
          : undefined;
      if (operations.length === 0 && !(isDescribed && url)) return [];
      const label = stringOf(this.extension(tag, "tagLabel") ?? tag["x-displayName"]) ?? name;
      const listed = all.filter(({ operation }) => operation.tags.includes(name)).map(rowOf);
      const page = this.addPage(url, label, { apiPart: { spec: spec.file, kind: "tag", id: name, listed } });
      return [{ name, label, page, operations }];
    });
  }

  /** A page that is at the URL already stands in for it. */
  private addPage(url: string | undefined, title: string, facts: PageFacts): SitePage | undefined {
    if (url === undefined) return undefined;
    const own = this.existing.get(outputFileOf(url));
    if (own && (own.addedBy || facts.apiPart?.listed)) return own;
    const tree: Extract<NewPage, { tree: unknown }>["tree"] = {
      type: "root",
      children: [{ type: "heading", depth: 1, children: words(title) }],
    };
    const { edition } = this.reference;
    return (
      this.site.addPage({ url, title, edition, updated: false, navigation: false, tree, ...facts }) ?? own
    );
  }
}

export function rowOf({ operation: { method, path }, page }: OperationPage): Listed {
  return { title: page.title, href: hrefOf(page.url), method, path };
}
