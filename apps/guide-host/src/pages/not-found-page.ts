import { indexPath } from "./addresses.ts";
import type { HostPage } from "./shell.ts";

/** The same for a private guide as for one that never was, so that it gives away neither. */
export const NOT_FOUND_PAGE: HostPage = {
  title: "Page not found",
  content: `<h1>Page not found</h1>
<p class="host-lead">The address may be mistyped, or its guide may be unpublished.</p>
<p><a href="${indexPath()}">See all guides</a></p>`,
};
