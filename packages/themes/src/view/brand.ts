export interface BrandView {
  logoHref?: string | undefined;
  /** Takes the logo's place in a dark header. */
  darkLogoHref?: string | undefined;
  /** Whether the logo stands for the title. Without a logo, the title shows anyway. */
  hidesTitle?: boolean;
  /** The HTML of an icon that stands in for a logo. */
  logoIcon?: string | undefined;
  faviconHref?: string | undefined;
}
