/** Where a site's Python is, and how its objects are shown. The source is read, and never run. */
export interface PythonReference {
  /** The folders that hold packages, searched in this order. A `*` stands for any name. */
  paths: string[];
  /** The options of every block, by mkdocstrings' names. */
  options?: Record<string, unknown>;
  /** The language of a block that names none. Only Python's blocks are drawn. */
  defaultHandler?: string;
  /** Blocks hold lines such as `:docstring:`, and not YAML. */
  autodoc?: boolean;
  /** A cross-reference may name a heading of any page too. */
  findsHeadings?: boolean;
}
