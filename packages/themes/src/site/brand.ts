import { isExternal } from "@marquetry/source-kit";
import type { BrandView } from "../view/brand.ts";
import type { PageContext } from "./page-context.ts";

export function brandOf({ settings, hrefOf }: PageContext): BrandView {
  const pictureHref = (picture?: string) => (picture && !isExternal(picture) ? hrefOf(picture) : picture);
  return { logoHref: pictureHref(settings.logo), faviconHref: pictureHref(settings.favicon) };
}
