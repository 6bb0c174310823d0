import { posix } from "node:path";
import type { ApiReference } from "@marquetry/site-model";
import { dataOf, folderUrlOf, isExternal, listOf, stringOf } from "@marquetry/source-kit";
import { slug } from "github-slugger";
import { OPENAPI_PLUGIN } from "./api-slots.ts";
import type { Configuration } from "./configuration.ts";

const LABELS = new Map<unknown, "id" | "path">([
  ["operationId", "id"],
  ["path", "path"],
]);

/** Those of the plugin `starlight-openapi`, which makes its pages in the default edition only. */
export function apiReferencesOf({ plugins, project, file }: Configuration, edition?: string): ApiReference[] {
  const specs = plugins
    .filter(({ name }) => name === OPENAPI_PLUGIN)
    .flatMap(({ options }) => listOf(options()));
  return specs.map(dataOf).flatMap((written): ApiReference[] => {
    const spec = stringOf(written.schema);
    if (spec === undefined) return [];
    const base = folderUrlOf(...(stringOf(written.base) ?? "").split("/").map((part) => slug(part)));
    const patterns = (kind: string): string[] => [`${base}${kind}/{id}/`, `${base}${kind}/{path}/`];
    const sidebar = dataOf(written.sidebar);
    const { labels, badges = written.sidebarMethodBadges, sort } = dataOf(sidebar.operations);
    return [
      {
        spec: isExternal(spec) ? spec : posix.join(project, spec),
        namedIn: file,
        edition,
        urls: {
          overview: base,
          operation: patterns("operations"),
          webhook: patterns("webhooks"),
          tag: `${base}operations/tags/{tag}/`,
          describedTagsOnly: true,
          slugs: "github",
          repeats: "method",
        },
        navigation: {
          slot: stringOf(written.slot),
          label: stringOf(sidebar.label ?? written.label),
          fold: (sidebar.collapsed ?? written.collapsed) === false ? "open" : "closed",
          everyTag: true,
          untagged: "Operations",
          webhooks: "Webhooks",
          labels: LABELS.get(labels),
          badges: badges === true,
          sortOperations: sort === "alphabetical",
          sortTags: dataOf(sidebar.tags).sort === "alphabetical",
        },
      },
    ];
  });
}
