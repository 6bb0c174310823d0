import { type BuiltSite, isHtml } from "./built-site.ts";
import { type NewPage, readNewPage } from "./read-page.ts";

/** Where an address ends up. Without a `page`, that is a download or another site. */
export interface Destination {
  address: string;
  page?: NewPage;
}

const MOST_REDIRECTS = 10;
const ORIGIN = "https://site.invalid";

/** The files that may answer an address, on hosts such as GitHub Pages: `/a` is `a.html` or `a/index.html`. */
export function filesAt(address: string): string[] {
  const path = address.slice(1);
  return address.endsWith("/") ? [`${path}index.html`] : [path, `${path}.html`, `${path}/index.html`];
}

/** The address in the site that a link on the page at `from` leads to. Undefined if it leads elsewhere. */
export function addressOf(href: string, from: string, base: string): string | undefined {
  const page = (base + from.slice(1)).replace(/[%#?]/g, encodeURIComponent);
  const url = URL.parse(href, ORIGIN + page);
  if (url?.origin !== ORIGIN) return undefined;
  const path = decoded(url.pathname);
  return `${path}/`.startsWith(base) ? `/${path.slice(base.length)}` : undefined;
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Answers addresses as a static host does, following redirect pages. */
export class Host {
  readonly #site: BuiltSite;
  readonly #base: string;

  constructor(site: BuiltSite, base: string) {
    this.#site = site;
    this.#base = base;
  }

  async visit(address: string, redirects = 0): Promise<Destination | undefined> {
    const file = await this.#fileAt(address);
    if (file === undefined || redirects > MOST_REDIRECTS) return undefined;
    const here = `/${file}`;
    if (!isHtml(file)) return { address: here };
    const page = readNewPage(await this.#site.read(file));
    if (page.redirect === undefined) return { address: here, page };
    const target = addressOf(page.redirect, here, this.#base);
    return target === undefined ? { address: page.redirect } : this.visit(target, redirects + 1);
  }

  async #fileAt(address: string): Promise<string | undefined> {
    for (const file of filesAt(address)) if (await this.#site.has(file)) return file;
    return undefined;
  }
}
