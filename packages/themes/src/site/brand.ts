import { isExternal } from "@marquetry/source-kit";
import type { BrandView } from "../view/brand.ts";
import type { DrawIcon } from "./navigation/entry-icons.ts";
import type { PageContext } from "./page-context.ts";

export function brandOf({ settings, hrefOf }: PageContext, drawIcon: DrawIcon): BrandView {
  const { logo, logo_dark, favicon, show_title } = settings;
  const pictureHref = (picture?: string) => (picture && !isExternal(picture) ? hrefOf(picture) : picture);
  return {
    logoHref: pictureHref(logo ?? logo_dark),
    darkLogoHref: logo && logo !== logo_dark ? pictureHref(logo_dark) : undefined,
    logoIcon: drawIcon(settings.logo_icon, hrefOf),
    hidesTitle: show_title === false,
    faviconHref: pictureHref(favicon),
  };
}
