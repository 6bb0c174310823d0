import type { Props } from "@marquetry/core";
import type { ApiReference, NavEntry, Redirect, SitePage } from "@marquetry/site-model";
import { type Data, groupedBy, madeUpPage, stringOf, UNLISTED } from "@marquetry/source-kit";
import { slug } from "github-slugger";
import { EXTENSIONS, type Operation, type Operations, specFileOf } from "./operations.ts";
import { describeOperation, type MintlifyPage, urlOf } from "./pages.ts";

/** Where in the site a navigation names operations. */
export interface OperationPlace {
  edition?: string;
  directory?: string;
  isHidden?: boolean;
}

const DIRECTORY = "api-reference";

/** The pages that Mintlify makes of the operations in a navigation. */
export class OperationPages {
  readonly pages: SitePage[] = [];
  /** The specifications that give no operation here. What draws references says why. */
  readonly references: ApiReference[] = [];
  private readonly formerUrls = new Map<string, string>();
  private readonly owners = new Map<string, { key: string; entry?: NavEntry }>();
  private readonly written: Map<string, MintlifyPage>;
  private readonly operations: Operations;
  private readonly api: Data;

  /** `written` has the site's own pages by URL, each of which wins over a page that would be made there. */
  constructor(written: Map<string, MintlifyPage>, operations: Operations, api: Data) {
    this.api = api;
    this.written = written;
    this.operations = operations;
  }

  /** An entry for each operation, grouped by tag. */
  entriesOf(source: string, place: OperationPlace): NavEntry[] {
    const operations = this.operations.in(source);
    if (operations.length === 0) return this.leaveToPlugin(source, place);
    const entries = new Map(operations.map((operation) => [operation, this.entryOf(operation, place)]));
    const groups = groupedBy(operations, ({ group }) => group ?? "API Reference");
    return [...groups].flatMap(([label, members]): NavEntry[] => {
      const children = members.flatMap((operation) => entries.get(operation) ?? []);
      return children.length > 0 ? [{ kind: "item", label, children }] : [];
    });
  }

  entryOf(operation: Operation, place: OperationPlace): NavEntry[] {
    const { name, summary, tag = "", href, subject } = operation;
    const { directory = DIRECTORY } = place;
    const key = `${subject.specs} ${name}`;
    const wanted = href ?? `${directory}/${slugOf(tag)}/${slugOf(summary ?? "") || fallbackOf(operation)}`;
    let url = urlOf(wanted);
    for (let count = 1; (this.owners.get(url)?.key ?? key) !== key; count++)
      url = urlOf(`${wanted}-${count}`);
    this.formerUrls.set(urlOf(href ?? `${directory}/${slug(tag)}/${slug(summary ?? name)}`), url);
    if (!this.owners.has(url)) this.owners.set(url, { key, entry: this.pageAt(url, operation, place).entry });
    const entry = this.owners.get(url)?.entry;
    return entry && !operation.hidden ? [{ ...entry }] : [];
  }

  /** From the addresses that Marquetry gave these pages before it spelled them as Mintlify does. */
  redirects(): Redirect[] {
    return [...this.formerUrls]
      .filter(([from]) => !this.owners.has(from) && !this.written.has(from))
      .map(([from, to]) => ({ from, to }));
  }

  private pageAt(url: string, operation: Operation, place: OperationPlace): MintlifyPage {
    const own = this.written.get(url);
    if (own) return own;
    const title = stringOf(operation.metadata.title) ?? operation.summary ?? operation.name;
    const frontmatter = JSON.parse(JSON.stringify({ ...operation.metadata, title })) as Props;
    const { page, entry } = describeOperation(
      { file: `${url.slice(1)}index.mdx`, frontmatter },
      operation,
      this.api,
    );
    const listing = place.isHidden || operation.hidden ? UNLISTED : page.listing;
    const made = madeUpPage(
      { ...page, listing, edition: place.edition, description: undefined },
      frontmatter,
    );
    this.pages.push({ ...made, description: page.description });
    return { page, entry };
  }

  private leaveToPlugin(source: string, { directory = DIRECTORY, edition }: OperationPlace): NavEntry[] {
    const slot = `openapi-${this.references.length}`;
    const names = ["{tag}/{summary}", "{tag}/{method}-{path}", "{summary}", "{method}-{path}"];
    const patterns = names.map((name) => `${urlOf(directory)}${name}/`);
    this.references.push({
      spec: specFileOf(source),
      edition,
      urls: { operation: patterns, webhook: patterns, slugs: "spaces" },
      navigation: { slot, label: false, untagged: "API Reference" },
      extensions: EXTENSIONS,
    });
    return [{ kind: "item", label: source, slot, children: [] }];
  }
}

function fallbackOf({ method, path }: Operation): string {
  return method === "webhook" ? slugOf(path) : `${method}-${slugOf(path)}`;
}

/** Mintlify keeps most signs. Those that no address or file name can hold go too. */
function slugOf(text: string): string {
  return text
    .replace(/ |\{.*?\}/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/[{}(),.'/\n\r]/g, "")
    .replaceAll("--", "-")
    .replace(/[?#%\\"<>|*]/g, "")
    .toLowerCase();
}
