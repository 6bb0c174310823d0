export const LIMITS = {
  /** The size of a page after includes. */
  pageSize: 16 * 1024 * 1024,
  nesting: 64,
  includeDepth: 16,
  /** How many times its own size a page may repeat through link definitions, beyond the first 64 KiB. */
  repetition: 16,
  /** How many times the size of its formulas a page's TeX macros may expand to, beyond the first 64 Ki tokens. */
  macroExpansion: 16,
  /** Each one repeats every heading. */
  tablesOfContents: 16,
} as const;
