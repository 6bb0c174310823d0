export interface BrandView {
  logoHref?: string | undefined;
  faviconHref?: string | undefined;
}
