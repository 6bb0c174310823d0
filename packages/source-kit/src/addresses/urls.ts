import { percentDecoded } from "@marquetry/core/kit";

/** The page that a host shows for an unknown address. */
export const NOT_FOUND_URL = "/404.html";
/** Holds the theme's assets and the contents pages of a large site. */
export const GENERATED_FOLDER = "/marquetry/";

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const NEEDS_ENCODING = /[^\w/.~-]/;
const RUNS_CODE = new Set(["javascript:", "vbscript:", "data:"]);

/** Whether an address names a scheme or a host, and so leads out of the site. */
export const isExternal = (address: string): boolean => EXTERNAL.test(address);

/** As a browser reads it, which passes over spaces, tabs and line breaks. */
export function runsCode(address: string): boolean {
  return !address.startsWith("http") && URL.canParse(address) && RUNS_CODE.has(new URL(address).protocol);
}

/** The file that answers a URL, as a path from the output folder. */
export function outputFileOf(url: string): string {
  return url.endsWith("/") ? `${url.slice(1)}index.html` : url.slice(1);
}

export interface Address {
  /** Without percent-encoding, as is `anchor`. */
  path: string;
  anchor: string;
  /** The query and the anchor, as written. */
  suffix: string;
}

/** An address's decoded path and anchor, and all that follows the path as it was written. */
export function splitAddress(address: string): Address {
  const pathEnd = address.search(/[?#]|$/);
  const hash = address.indexOf("#");
  return {
    path: percentDecoded(address.slice(0, pathEnd)),
    anchor: hash < 0 ? "" : percentDecoded(address.slice(hash + 1)),
    suffix: address.slice(pathEnd),
  };
}

/**
 * Returns what turns a URL of the site into an `href` on the page at `from`. Without a base, hrefs are
 * relative, so the site works from any folder. The 404 page is shown at any depth, so its are not.
 */
export function hrefsFrom(from: string, base: string | undefined): (url: string) => string {
  let root = "../".repeat(from.split("/").length - 2) || "./";
  if (base !== undefined || from === NOT_FOUND_URL) root = percentEncoded(percentDecoded(base ?? "/"));
  return (url) => root + percentEncoded(url.slice(1));
}

function percentEncoded(path: string): string {
  if (!NEEDS_ENCODING.test(path)) return path;
  return path.replace(/[^/]+/g, (segment) => encodeURIComponent(segment.replace(/\p{Cs}/gu, "\uFFFD")));
}
