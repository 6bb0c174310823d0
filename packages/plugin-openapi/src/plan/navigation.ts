import type { ApiNavigation, ApiReference, NavEntry, SitePage } from "@marquetry/site-model";
import { compareText, methodBadge, stringOf, stringsOf } from "@marquetry/source-kit";
import { extensionOf } from "../spec/operations.ts";
import type { Spec } from "../spec/spec.ts";
import type { MadePages, OperationPage, TagPages } from "./reference-pages.ts";

const entryOf = ({ title, file }: SitePage): NavEntry => ({
  kind: "item",
  label: title,
  page: file,
  children: [],
});
const sorted = (entries: NavEntry[], isSorted = false): NavEntry[] =>
  isSorted
    ? entries.toSorted((one, other) => compareText(one.label.toLowerCase(), other.label.toLowerCase()))
    : entries;

/** The entries of one spec's pages. */
export function entriesOf(spec: Spec, reference: ApiReference, pages: MadePages): NavEntry[] {
  const rules: ApiNavigation = reference.navigation || {};
  const { groupKind: kind = "item", fold, untagged } = rules;

  function operationEntry({ operation, page }: OperationPage): NavEntry {
    const { method, id, path, data } = operation;
    const own = stringOf(extensionOf(spec, data, reference.extensions?.label));
    const label = own ?? { summary: page.title, id, path }[rules.labels ?? "summary"] ?? page.title;
    const badge = rules.badges === false ? undefined : methodBadge(method);
    return { ...entryOf(page), label, badge };
  }
  const listOf = (operations: OperationPage[]): NavEntry[] =>
    sorted(operations.map(operationEntry), rules.sortOperations);
  const group = (label: string, children: NavEntry[]): NavEntry => ({ kind, label, fold, children });
  const tagEntries = (tags: TagPages[]): NavEntry[] =>
    sorted(
      tags.map((tag) => ({ ...group(tag.label, listOf(tag.operations)), page: tag.page?.file })),
      rules.sortTags,
    );

  const isApart = ({ operation }: OperationPage): boolean =>
    rules.webhooks !== undefined && operation.isWebhook && operation.tags.length === 0;

  function byTag(): NavEntry[] {
    const groups = (rules.groupBy === "tagGroup" ? spec.tables(spec.root["x-tagGroups"]) : []).map((one) => ({
      label: stringOf(one.name) ?? "",
      tags: stringsOf(one.tags).flatMap((name) => pages.tags.filter((tag) => tag.name === name)),
    }));
    const loose = listOf(pages.operations.filter((one) => one.operation.tags.length === 0 && !isApart(one)));
    const webhooks = listOf(pages.operations.filter(isApart));
    return [
      ...groups
        .filter(({ tags }) => tags.length > 0)
        .map(({ label, tags }) => group(label, tagEntries(tags))),
      ...tagEntries(pages.tags.filter((tag) => !groups.some(({ tags }) => tags.includes(tag)))),
      ...(untagged && loose.length > 0 ? [group(untagged, loose)] : loose),
      ...(webhooks.length > 0 ? [group(rules.webhooks ?? "", webhooks)] : []),
    ];
  }

  const schemas = pages.schemas.length > 0 ? [group(pages.schemasLabel, pages.schemas.map(entryOf))] : [];
  const children = [...(rules.groupBy === "none" ? listOf(pages.operations) : byTag()), ...schemas];
  if (rules.label === false) return [...(pages.overview ? [entryOf(pages.overview)] : []), ...children];
  return [{ kind: "item", label: rules.label ?? spec.title, page: pages.overview?.file, fold, children }];
}
