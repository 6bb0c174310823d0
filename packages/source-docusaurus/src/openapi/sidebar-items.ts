import { type ApiOutline, type Data, dataOf, stringOf, stringsOf } from "@marquetry/source-kit";
import { type ApiItem, kebabCase, labelOfTag } from "./items.ts";

/** What the plugin's `sidebar.ts` would export. `base` starts the ids of the docs: empty, or ending in a slash. */
export function sidebarItemsOf(
  items: ApiItem[],
  outlines: ApiOutline[],
  base: string,
  options: Data,
): Data[] {
  const { groupPathsBy, categoryLinkSource, sidebarCollapsed, sidebarCollapsible } = dataOf(
    options.sidebarOptions,
  );
  const declared = new Map(outlines.flatMap(({ tags }) => tags).map((tag) => [String(tag.name), tag]));
  const ofKind = (wanted: ApiItem["kind"]): ApiItem[] => items.filter(({ kind }) => kind === wanted);
  const listed = [...ofKind("schema"), ...ofKind("api")];
  const doc = ({ id }: ApiItem): Data => ({ type: "doc", id: base + id });
  const folds = { collapsed: sidebarCollapsed, collapsible: sidebarCollapsible };
  const category = (label: unknown, inner: Data[], link?: Data): Data[] =>
    inner.length > 0 ? [{ type: "category", label, link, ...folds, items: inner }] : [];

  function linkOf(tag: string): Data | undefined {
    if (categoryLinkSource === "auto") {
      const slug = `/category/${base}${kebabCase(stringOf(options.label) ?? "")}/${kebabCase(tag)}`;
      return { type: "generated-index", title: tag, slug };
    }
    const page = items.find(({ kind, tags }) => kind === categoryLinkSource && tags.includes(tag));
    return page && doc(page);
  }

  function parentOf(tag: string): string | undefined {
    const chain = new Set([tag]);
    const above = (name: string): string | undefined => stringOf(declared.get(name)?.parent);
    for (let name = above(tag); name !== undefined; name = above(name)) {
      if (chain.has(name)) return undefined;
      chain.add(name);
    }
    return groupPathsBy === "tagParent" && declared.has(above(tag) ?? "") ? above(tag) : undefined;
  }

  const used = [...ofKind("api"), ...ofKind("schema")].flatMap(({ tags }) => tags);
  const names = [...new Set([...declared.keys(), ...used])];
  function tagCategory(name: string): Data[] {
    const own = listed.filter(({ tags }) => tags.includes(name)).map(doc);
    const nested = names.filter((other) => parentOf(other) === name).flatMap(tagCategory);
    return category(labelOfTag(declared.get(name) ?? { name }), [...own, ...nested], linkOf(name));
  }

  const groups = groupPathsBy === "tagGroup" ? outlines.flatMap(({ tagGroups }) => tagGroups) : [];
  const grouped = new Set(groups.flatMap(({ tags }) => stringsOf(tags)));
  const untagged = (kind: ApiItem["kind"]): Data[] =>
    ofKind(kind)
      .filter(({ tags }) => tags.length === 0)
      .map(doc);
  const hasIntroduction = ofKind("info").length === 1 && categoryLinkSource !== "info";
  return [
    ...(hasIntroduction ? ofKind("info").map(doc) : []),
    ...groups.flatMap(({ name, tags }) =>
      category(name, names.filter((tag) => stringsOf(tags).includes(tag)).flatMap(tagCategory)),
    ),
    ...names.filter((name) => !grouped.has(name) && parentOf(name) === undefined).flatMap(tagCategory),
    ...category("UNTAGGED", untagged("api")),
    ...category("Schemas", untagged("schema")),
  ];
}
