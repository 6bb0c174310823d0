import type { ApiReference, SiteModel } from "@marquetry/site-model";
import { Editions, nameOf, OWN_CONFIGURATION } from "@marquetry/source-kit";

/** What the setting `openapi` asks for: each spec in each language of the current version. */
export function nativeReferences(model: SiteModel): ApiReference[] {
  const written = [model.settings.openapi ?? []]
    .flat()
    .map((one) => (typeof one === "string" ? { spec: one } : one));
  const { all, first } = new Editions(model);
  const editions = all.filter(({ version }) => version?.name === first.version?.name);
  return editions.flatMap(({ id, prefix }) =>
    written.map(({ spec, path, title }: { spec: string; path?: string; title?: string }): ApiReference => {
      const usual = written.length > 1 ? `api/${nameOf(spec).replace(/\.\w+$/, "")}` : "api";
      const start = `${prefix}${path ?? usual}/`.replace(/\/+/g, "/");
      const named = (folder: string, ...names: string[]): string[] =>
        names.map((name) => `${start}${folder}${name}/`);
      return {
        spec,
        namedIn: OWN_CONFIGURATION,
        edition: id || undefined,
        urls: {
          overview: start,
          operation: named("", "{id}", "{method}-{path}", "{method}"),
          webhook: named("webhooks/", "{id}", "{path}", "{method}"),
          tag: `${start}tags/{tag}/`,
        },
        navigation: { label: title, groupBy: "tagGroup" },
      };
    }),
  );
}
