/** What opens a landing page. Its texts are HTML, as tools write them, and its addresses are as in the page. */
export interface Landing {
  hero?: Hero;
  features?: Feature[];
  /** Takes the place of the page's own text, where that is a stub that its tool never shows. */
  body?: string;
}

/** A picture, with another for the dark scheme. */
export interface Picture {
  src: string;
  dark?: string;
  alt?: string;
}

export interface Hero {
  /** The project's name, in its colour. */
  name?: string;
  /** The headline. */
  text?: string;
  tagline?: string;
  image?: Picture | { html: string };
  actions?: HeroAction[];
}

export interface HeroAction {
  /** Text. */
  label: string;
  href: string;
  variant?: "primary" | "secondary" | "minimal";
  icon?: string;
}

export interface Feature {
  title: string;
  details?: string;
  /** An emoji, an icon's name, HTML or a picture. */
  icon?: string | Picture;
  href?: string;
  linkText?: string;
}
