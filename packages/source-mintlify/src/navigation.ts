import { isRecord } from "@marquetry/core/kit";
import type { NavEntry, SitePage } from "@marquetry/site-model";
import { type Data, dataOf, firstPageOf, isExternal, listOf, stringOf } from "@marquetry/source-kit";
import type { Division } from "./editions.ts";
import { iconOf } from "./furniture.ts";
import { OperationPages } from "./operation-pages.ts";
import { namesOperation, type Operations } from "./operations.ts";
import { type MintlifyPage, urlOf } from "./pages.ts";

const LISTS = [
  "languages",
  "versions",
  "products",
  "dropdowns",
  "tabs",
  "anchors",
  "menu",
  "groups",
  "pages",
];
const LABELS = ["group", "tab", "anchor", "dropdown", "product", "item", "version", "language"];
/** Each of these has a sidebar of its own. */
const TABS = ["products", "dropdowns", "tabs", "anchors"];

/** What a part of the navigation inherits from those around it. */
interface Scope {
  edition?: string;
  isHidden?: boolean;
  specifications?: string[];
  directory?: string;
  inGroup?: boolean;
}

export class Navigation {
  readonly missing: string[] = [];
  readonly operationPages: OperationPages;
  readonly listed = new Set<SitePage>();
  /** Those that are not hidden. */
  readonly shown = new Set<SitePage>();
  private readonly byUrl: Map<string, MintlifyPage>;
  private readonly operations: Operations;

  constructor(pages: MintlifyPage[], operations: Operations, api: Data) {
    this.byUrl = new Map(pages.map((page) => [page.page.url, page]));
    this.operations = operations;
    this.operationPages = new OperationPages(this.byUrl, operations, api);
  }

  /**
   * The entries of one edition, and whether those at the top are tabs. Its pages are given to that edition.
   * `openapi` names the specifications of the whole site.
   */
  read({ edition, part }: Division, openapi: unknown): { entries: NavEntry[]; hasTabs: boolean } {
    const { global, ...own } = part;
    const sources = sourcesOf(openapi);
    const scope = {
      edition: edition.id,
      specifications: sources.length > 0 ? sources : undefined,
      directory: stringOf(dataOf(openapi).directory),
    };
    const entries = this.childrenOf(own, scope);
    const hasTabs = TABS.some((key) => hasSeveral(own, key));
    const { versions: _versions, languages: _languages, ...everywhere } = dataOf(global);
    const all = [...entries, ...this.childrenOf(everywhere, scope)];
    return { entries: all.map((entry) => ({ ...entry, edition: edition.id })), hasTabs };
  }

  private childrenOf(part: Data, outer: Scope): NavEntry[] {
    const sources = sourcesOf(part.openapi);
    const scope: Scope = {
      edition: outer.edition,
      isHidden: outer.isHidden || (part.hidden === true && part.searchable !== true),
      specifications: sources.length > 0 ? sources : outer.specifications,
      directory: stringOf(dataOf(part.openapi).directory) ?? outer.directory,
      inGroup: outer.inGroup || part.group !== undefined,
    };
    const written = LISTS.flatMap((key) => this.listOf(key, listOf(part[key]), scope));
    const choosesOperations = /"(?:[^\s"]+ )?(?:[A-Z]{3,7} \/|webhook \S+")/.test(
      sources.length > 0 ? JSON.stringify(part) : "",
    );
    const generated = choosesOperations
      ? []
      : sources.flatMap((source) => this.operationPages.entriesOf(source, scope));
    const global = part.global === undefined ? [] : this.childrenOf(dataOf(part.global), scope);
    return [...written, ...generated, ...global];
  }

  private listOf(key: string, items: unknown[], scope: Scope): NavEntry[] {
    const isDefault = (item: unknown): number => Number(dataOf(item).default === true);
    const entries = items
      .toSorted((left, right) => isDefault(right) - isDefault(left))
      .flatMap((item) => (isRecord(item) ? this.division(item, scope) : this.page(String(item), scope)));
    const [first, ...others] = entries;
    const opens = others.length === 0 && !["groups", "pages"].includes(key);
    return opens && first?.children.length && !first.page ? [...first.children, ...others] : entries;
  }

  private division(part: Data, scope: Scope): NavEntry[] {
    const label = part.language
      ? languageName(String(part.language))
      : (LABELS.map((key) => stringOf(part[key])).find(Boolean) ?? "");
    const address = stringOf(part.root ?? part.href);
    const href = address && isExternal(address) ? address : undefined;
    const page = address && !href ? this.page(address, scope)[0]?.page : undefined;
    const children = this.childrenOf(part, scope);
    if (part.hidden === true || (children.length === 0 && !page && !href)) return [];
    const isAlternative = part.language !== undefined || part.version !== undefined;
    if (isAlternative && !href && !page && !firstPageOf(children)) return [];
    if (label === "" && !page) return children;
    const isHeading = part.group !== undefined && !scope.inGroup && !page;
    const tag = stringOf(part.tag);
    // Groups at the top never fold, and those within them start closed.
    const nested = part.expanded === true ? "open" : "closed";
    const fold = part.group === undefined ? undefined : scope.inGroup ? nested : "none";
    const looks = { icon: iconOf(part.icon), badge: tag ? { text: tag } : undefined, fold } as const;
    return [{ kind: isHeading ? "section" : "item", label, page, href, ...looks, children }];
  }

  private page(path: string, scope: Scope): NavEntry[] {
    if (isExternal(path)) return [{ kind: "item", label: path, href: path, children: [] }];
    const operation = namesOperation(path) ? this.operations.find(path, scope.specifications) : undefined;
    if (operation) return this.operationPages.entryOf(operation, scope);
    const found = this.byUrl.get(urlOf(path));
    if (!found) {
      this.missing.push(path);
      return [];
    }
    found.page.edition ??= scope.edition;
    this.listed.add(found.page);
    if (found.entry && !scope.isHidden) this.shown.add(found.page);
    return found.entry ? [{ ...found.entry }] : [];
  }
}

function sourcesOf(openapi: unknown): string[] {
  return listOf(openapi).flatMap((source) => stringOf(dataOf(source).source ?? source) ?? []);
}

/** A lone tab is laid open, so the tabs within it count. */
function hasSeveral(part: Data, key: string): boolean {
  const shown = listOf(part[key])
    .map(dataOf)
    .filter(({ hidden }) => hidden !== true);
  const [only] = shown;
  return shown.length > 1 || (only !== undefined && TABS.some((inner) => hasSeveral(only, inner)));
}

function languageName(code: string): string {
  try {
    return new Intl.DisplayNames([code], { type: "language" }).of(code) ?? code;
  } catch {
    return code;
  }
}
