import type { Plugin } from "@marquetry/core";
import { openapiComponent } from "./pages/component.ts";
import { drawOnPage } from "./pages/draw-on-page.ts";
import { extend } from "./plan/extend.ts";
import { tryItHooks } from "./try-it/offer.ts";

/** Makes a page for each operation of a site's OpenAPI specs, and shows one operation or schema inside a page. */
export function openapi(): Plugin {
  return {
    name: "openapi",
    components: [openapiComponent],
    site: { extend, transform: drawOnPage, migrates: "tree", ...tryItHooks },
  };
}
