export interface VitePressOptions {
  /** The folder that `@` stands for, from the site's folder. */
  sourceRoot?: string;
  /** Whether a component that we do not know is written as its tag, for the theme to draw. On by default. */
  ownComponents?: boolean;
}
