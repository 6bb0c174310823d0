/** One OpenAPI spec in one edition, whose operations each get a page. Each URL is the site's, with no base. */
export interface ApiReference {
  /** The spec's file. A full address is not fetched: it is reported, with where to save it. */
  spec: string;
  /** The file that names the spec, where a spec that cannot be read is reported. */
  namedIn?: string;
  edition?: string;
  urls: ApiUrls;
  /** With `false`, its pages are in no navigation. */
  navigation?: ApiNavigation | false;
  extensions?: ApiExtensions;
}

/**
 * A list holds patterns, of which the first counts whose fields all have a value. The fields are `{id}`,
 * `{summary}`, `{tag}`, `{method}`, `{path}` and `{title}`, which is the spec's. A webhook's key is its `{path}`,
 * and a schema has its key as `{id}` and its title as `{summary}`. A page that has no pattern is not made.
 */
export interface ApiUrls {
  operation: string[];
  webhook?: string[];
  /** The page that describes the whole API. */
  overview?: string;
  /** The page of each tag. */
  tag?: string;
  /** Only tags with a description or `externalDocs` get a page. */
  describedTagsOnly?: boolean;
  /** The page of each of `components.schemas`. */
  schema?: string[];
  /**
   * How `getV2Cats (a.b)` is spelled in a URL. `words`, the default: `get-v2-cats-a-b`. `kebab`: `get-v-2-cats-a-b`.
   * `github`, as the id of a heading: `getv2cats-ab`. `spaces`, which is like it but keeps most signs.
   */
  slugs?: "words" | "kebab" | "github" | "spaces";
  /** Where operations share a URL: later ones get `-1` and `-2` (the default), each gets its method, or the first wins. */
  repeats?: "number" | "method" | "first";
}

export interface ApiNavigation {
  /** Its entries replace the one whose `slot` is this. Without such an entry, they end the edition's navigation. */
  slot?: string;
  /** The label of one entry that holds them all: by default the spec's title. With `false` there is no such entry. */
  label?: string | false;
  /** `tag` by default. `tagGroup` puts the spec's `x-tagGroups` above the tags, if it has any. */
  groupBy?: "tag" | "tagGroup" | "none";
  /** What a tag's entry is. An `item` by default. */
  groupKind?: "item" | "section";
  fold?: "open" | "closed" | "none";
  /** An operation is listed under each of its tags, and not only the first. */
  everyTag?: boolean;
  /** The label over operations that have no tag. By default they are in no group. */
  untagged?: string;
  /** The same for webhooks, if they are to stand apart from those. */
  webhooks?: string;
  /** What an operation is called. Its summary by default. */
  labels?: "summary" | "id" | "path";
  /** Whether the method stands beside it. It does by default. */
  badges?: boolean;
  /** In the order of the spec by default. */
  sortOperations?: boolean;
  sortTags?: boolean;
}

/** Where a tool keeps its own facts in an operation or a tag. Each is a path of keys, such as `["x-docs", "href"]`. */
export interface ApiExtensions {
  /** The page is in no navigation. */
  hidden?: string[];
  /** There is no page. */
  excluded?: string[];
  /** The page's URL. */
  href?: string[];
  title?: string[];
  /** The page's label in the navigation. */
  label?: string[];
  /** Markdown that comes before the fields. */
  content?: string[];
  /** A tag's label, beside `x-displayName`. */
  tagLabel?: string[];
}

/** The one operation or schema that a page shows after its own text. An operation then gets no other page. */
export interface ApiSubject {
  /** The files of the specs, of which the first that has it counts. */
  specs: string[];
  /** A whole spec, for a page that carries its own. It is tried first. */
  document?: Record<string, unknown>;
  /** `GET /cats`, `webhook catBorn`, or an `operationId`. */
  operation?: string;
  /** A key of `components.schemas`. */
  schema?: string;
  /** In place of either, the description of the whole first spec, and a list of the operations beside the page. */
  overview?: boolean;
  /** The page's own text is left out, but for its title. */
  replacesText?: boolean;
  extensions?: ApiExtensions;
}

/**
 * The operation that a page describes with `field` components of its own, and no spec. A block at the top of its
 * tree whose `data.example` is `request` or `response` stands beside the text.
 */
export interface ApiEndpoint {
  /** In capitals. */
  method: string;
  /** With `{name}` for each parameter in it. */
  path: string;
  servers: string[];
  /** The header that holds a secret, and what precedes that, as in `Bearer `. */
  credential?: { name: string; prefix: string };
}
