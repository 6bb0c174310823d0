export interface ShortcodeOptions {
  /**
   * Every `[=` starts a tag, and `\[=` loses its backslash in code too.
   * Otherwise what could be prose stays text.
   */
  native?: boolean;
  /** The shortcodes that have a template, by name. They keep their arguments as written. */
  siteTags?: Record<string, SiteTag>;
}

export interface SiteTag {
  component: string;
  /** Whether the template prints its body unparsed, which is then kept in `props.content`. */
  keepsSource?: boolean;
}
