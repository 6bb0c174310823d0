import type { ApiSubject } from "@marquetry/site-model";
import { type ApiOutline, type Data, dataOf, stringOf, stringsOf } from "@marquetry/source-kit";

/** A page that the plugin's command would write. */
export interface ApiItem {
  kind: "info" | "api" | "schema" | "tag";
  /** Its doc's id, from the output folder. */
  id: string;
  title: string;
  /** Markdown. */
  description?: string;
  /** The tags that list it. For the page of a whole spec or of a tag, those that may lead to it. */
  tags: string[];
  method?: string;
  subject?: ApiSubject;
}

const WORD =
  /\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{Lu}+(?!\p{Ll})|\d+/gu;

/** As the plugin spells ids: `getV2Cats` is `get-v-2-cats`. */
export function kebabCase(text: string): string {
  const plain = text.replace(/[À-ſ]/g, (letter) => letter.normalize("NFD").charAt(0)).replace(/['’]/g, "");
  return (plain.match(WORD) ?? []).join("-").toLowerCase();
}

export function itemsOf(outline: ApiOutline, spec: string, options: Data): ApiItem[] {
  const schemas = schemaItems(outline, spec, options.showSchemas === true || options.schemasOnly === true);
  if (options.schemasOnly === true) return schemas;
  const operations = outline.operations.map(({ name, method, path, isWebhook, fields }): ApiItem => {
    const [id, summary] = [stringOf(fields.operationId), stringOf(fields.summary)];
    return {
      kind: "api",
      id: kebabCase(id ?? summary ?? (isWebhook ? path : name.toLowerCase())),
      title: summary ?? id ?? name,
      description: stringOf(fields.description),
      tags: stringsOf(fields.tags),
      method: isWebhook ? "event" : method,
      subject: { specs: [spec], operation: name },
    };
  });
  const hasTagPages = dataOf(options.sidebarOptions).categoryLinkSource === "tag";
  const used = new Set(operations.flatMap(({ tags }) => tags));
  const tags = outline.tags.filter(({ name }) => hasTagPages && used.has(String(name))).map(tagItem);
  return [
    ...(options.showInfoPage === false ? [] : infoItem(outline, spec)),
    ...operations,
    ...schemas,
    ...tags,
  ];
}

export const labelOfTag = (tag: Data): string => stringOf(tag["x-displayName"]) ?? String(tag.name);

function infoItem({ info, tags }: ApiOutline, spec: string): ApiItem[] {
  const title = stringOf(info.title);
  if (title === undefined) return [];
  const [id, description] = [kebabCase(title.toLowerCase()), stringOf(info.description)];
  return [
    {
      kind: "info",
      id,
      title,
      description,
      tags: tags.map(({ name }) => String(name)),
      subject: { specs: [spec], overview: true },
    },
  ];
}

function tagItem(tag: Data): ApiItem {
  const [name, description] = [String(tag.name), stringOf(tag.description)];
  return { kind: "tag", id: kebabCase(name), title: labelOfTag(tag), description, tags: [name] };
}

function schemaItems(outline: ApiOutline, spec: string, showsAll: boolean): ApiItem[] {
  return outline.schemas().flatMap(([key, schema]): ApiItem[] => {
    const [title, tags] = [stringOf(schema.title) ?? key, stringsOf(schema["x-tags"])];
    if (!showsAll && tags.length === 0) return [];
    const id = `schemas/${kebabCase(title.toLowerCase())}`;
    return [{ kind: "schema", id, title, tags, subject: { specs: [spec], schema: key } }];
  });
}
