/** Commands that pages written for MathJax use, and Temml lacks. */
export const MATHJAX_MACROS: Readonly<Record<string, string>> = {
  "\\mbox": "\\text{#1}",
  "\\eqalign": "\\begin{aligned}#1\\end{aligned}",
  "\\pmatrix": "\\begin{pmatrix}#1\\end{pmatrix}",
  "\\cases": "\\begin{cases}#1\\end{cases}",
};
