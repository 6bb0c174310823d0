export interface VitePressOptions {
  /** The folder that `@` stands for, from the site's folder. */
  sourceRoot?: string;
}
