// Where an operation is served, and how a caller says who it is.

import { type Data, stringOf, stringsOf } from "@marquetry/source-kit";
import type { Operation } from "./operations.ts";
import type { Spec } from "./spec.ts";

export interface Server {
  /** With each variable's default, and no final slash. It may be relative. */
  url: string;
  description?: string;
}

export interface Credential {
  /** The scheme's key in the spec. */
  scheme: string;
  /** As in `OAuth 2.0` or `Bearer`. */
  kind: string;
  /** `header`, `query` or `cookie`. A client certificate is in none. */
  in?: string;
  name: string;
  /** What precedes the secret, as in `Bearer `. */
  prefix: string;
  scopes: string[];
  description?: string;
  /** Where a token is to be had, by the spec's keys such as `tokenUrl`. */
  addresses: [key: string, url: string][];
}

const KINDS: Record<string, string> = { oauth2: "OAuth 2.0", openIdConnect: "OpenID Connect" };

export function serversOf(spec: Spec, operation?: Operation): Server[] {
  const { servers, host, basePath, schemes } = spec.root;
  const lists = [operation?.data.servers, operation?.shared.servers, servers].map((list) =>
    spec.tables(list),
  );
  const written = lists.find((list) => list.length > 0);
  if (written) return written.map((server) => serverOf(spec, server));
  const protocols = stringsOf(operation?.data.schemes ?? schemes);
  const protocol = protocols.includes("https") ? "https" : (protocols[0] ?? "https");
  const url = (stringOf(host) ? `${protocol}://${stringOf(host)}` : "") + (stringOf(basePath) ?? "");
  return url ? [{ url: url.replace(/\/$/, "") }] : [];
}

function serverOf(spec: Spec, { url, variables, description }: Data): Server {
  const defaultOf = (whole: string, name: string): string =>
    stringOf(spec.table(spec.table(variables)[name]).default) ?? whole;
  const filled = (stringOf(url) ?? "").replace(/\{([^{}]*)\}/g, defaultOf);
  return { url: filled.replace(/\/$/, ""), description: spec.text(description) };
}

/** The alternatives, each with all the credentials that it needs. An empty one means that none is needed. */
export function securityOf(spec: Spec, operation?: Operation): Credential[][] {
  const { components, securityDefinitions, security } = spec.root;
  const schemes = spec.table(spec.table(components).securitySchemes ?? securityDefinitions);
  return spec.tables(operation?.data.security ?? security).map((needs) =>
    Object.entries(needs).map(([scheme, scopes]) => {
      const data = spec.table(schemes[scheme]);
      const description = spec.text(data.description);
      const addresses = addressesOf(spec, data);
      return { scheme, ...carrierOf(scheme, data), scopes: stringsOf(scopes), description, addresses };
    }),
  );
}

function carrierOf(key: string, data: Data): Pick<Credential, "kind" | "in" | "name" | "prefix"> {
  const type = stringOf(data.type);
  if (type === "apiKey")
    return {
      kind: "API key",
      in: stringOf(data.in) ?? "header",
      name: stringOf(data.name) ?? key,
      prefix: "",
    };
  if (type === "mutualTLS" || type === undefined) return { kind: type ? "mTLS" : "", name: key, prefix: "" };
  const written = type === "basic" ? type : (stringOf(data.scheme) ?? "bearer");
  const word = written.toLowerCase().replace(/^./, (first) => first.toUpperCase());
  const kind = KINDS[type] ?? [word, stringOf(data.bearerFormat)].filter(Boolean).join(" ");
  return { kind, in: "header", name: "Authorization", prefix: `${word} ` };
}

function addressesOf(spec: Spec, data: Data): Credential["addresses"] {
  const all = [data, ...spec.entries(data.flows).map(([, flow]) => flow)].flatMap((flow) =>
    Object.entries(flow),
  );
  const urls = all.filter(
    (entry): entry is [string, string] => /Url$/.test(entry[0]) && typeof entry[1] === "string",
  );
  return [...new Map(urls.map((entry) => [entry.join(" "), entry])).values()];
}
