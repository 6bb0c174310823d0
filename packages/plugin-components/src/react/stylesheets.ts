import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const SCHEME = /^(?:html|:root)?(?:\[data-theme=["']?(dark|light)["']?\]|\.(dark)(?![\w-]))/;
const ROOT = /^(?::root|html|body)$/;

interface Sheet {
  css: string;
  classes: string[];
}

/** The stylesheets that components import. A page gets those that it reaches, and whose classes it has. */
export class Stylesheets {
  private readonly sheets = new Map<string, Sheet>();
  private readonly imports = new Map<string, Set<string>>();

  forget(): void {
    this.sheets.clear();
    this.imports.clear();
  }

  noteImport(path: string, from: string): void {
    this.imports.set(from, (this.imports.get(from) ?? new Set<string>()).add(path));
  }

  /** The module that a stylesheet stands for, which for a CSS module has the names of its classes. */
  moduleOf(path: string, file: string, text: string): string {
    const { transform }: typeof import("lightningcss") = require("lightningcss");
    const cssModules = /\.module\.css$/i.test(file) && { pattern: "[local]_[hash]" };
    const { code, exports } = transform({
      filename: file,
      code: Buffer.from(text),
      cssModules,
      errorRecovery: true,
    });
    const css = confined(code.toString());
    this.sheets.set(path, { css, classes: css.match(/(?<=\.)(?!mq-main)[A-Za-z_-][\w-]*/g) ?? [] });
    const names = Object.entries(exports ?? {}).map(([local, { name, composes }]) => [
      local,
      [name, ...composes.map((other) => other.name)].join(" "),
    ]);
    return `module.exports = ${JSON.stringify(Object.fromEntries(names))};`;
  }

  cssFor(roots: Set<string>, classes: Set<string>): string {
    const reached = new Set(roots);
    for (const path of reached) for (const next of this.imports.get(path) ?? []) reached.add(next);
    return [...reached]
      .flatMap((path) => this.sheets.get(path) ?? [])
      .filter((sheet) => sheet.classes.some((name) => classes.has(name)))
      .map(({ css }) => css)
      .join("\n");
  }
}

/** Keeps the rules to the page's content, and lets them follow our colour scheme. */
function confined(css: string): string {
  const { parse, atRule }: typeof import("postcss") = require("postcss");
  const sheet = parse(css);
  const rules: import("postcss").Rule[] = [];
  sheet.walkAtRules("import", (rule) => void rule.remove());
  sheet.walkRules((rule) => {
    const { parent } = rule;
    const isInner =
      parent?.type === "rule" || (parent && "name" in parent && /keyframes$/.test(String(parent.name)));
    if (!isInner) rules.push(rule);
  });
  for (const rule of rules) {
    for (const selector of rule.selectors) {
      const [mark = "", named, byClass] = SCHEME.exec(selector) ?? [];
      const scheme = named ?? byClass;
      const rest = selector.slice(mark.length).trim();
      const inside = `:where(.mq-main) ${ROOT.test(rest) ? "" : rest}`;
      rule.cloneBefore({ selector: scheme ? `:root[data-scheme="${scheme}"] ${inside}` : inside });
      if (!scheme) continue;
      const unchosen = `:root:not([data-scheme="${scheme === "dark" ? "light" : "dark"}"]) ${inside}`;
      const media = atRule({ name: "media", params: `(prefers-color-scheme: ${scheme})` });
      rule.before(media.append(rule.clone({ selector: unchosen })));
    }
    rule.remove();
  }
  return sheet.toString();
}
