/** In a model's `fragments`, this stands for the top of the site. */
export const FRAGMENT_ROOT = "/-top-of-site-/";

/** One of a model's `fragments`, for a page on which `rootHref` leads to the top of the site. */
export function placedFragment(html: string, rootHref: string): string {
  return html.replaceAll(FRAGMENT_ROOT, () => rootHref);
}
