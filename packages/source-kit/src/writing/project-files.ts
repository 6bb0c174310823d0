import type { Redirect } from "@marquetry/site-model";
import { isExternal } from "../addresses/urls.ts";
import { asAddress, hrefBetween } from "./addresses.ts";

/** A page that leads on at once, for a tool that has no redirects. It belongs at `outputFileOf(from)`. */
export function refreshPage({ from, to, suffix = "" }: Redirect): string {
  const address = (isExternal(to) ? to : asAddress(hrefBetween(from, to))) + suffix;
  const href = address.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const hash = suffix.includes("#") ? "" : " + location.hash";
  return `<!doctype html>
<meta charset="utf-8">
<title>Redirecting</title>
<link rel="canonical" href="${href}">
<script>location.replace(document.querySelector("link").href${hash})</script>
<meta http-equiv="refresh" content="0; url=${href}">
<a href="${href}">This page has moved.</a>
`;
}

/** The text of a private `package.json`, named after the site's title. */
export function packageFile(title: string | undefined, fields: Record<string, unknown>): string {
  const name =
    title
      ?.toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-") ?? "docs";
  return `${JSON.stringify({ name, private: true, ...fields }, null, 2)}\n`;
}
