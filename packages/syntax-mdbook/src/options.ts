export interface MdbookOptions {
  /** The prefix that hides a line of code, by language. Rust has its own rule. */
  hidelines?: Record<string, string>;
  /** Off where the book has no MathJax, so that `\\(x\\)` is text. On by default. */
  mathjax?: boolean;
}
