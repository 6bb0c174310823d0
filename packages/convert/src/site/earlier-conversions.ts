import { dirname, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { decode, diagnose, readFrontMatter } from "@marquetry/core/kit";
import { nearestSite } from "@marquetry/site/project";
import type { Dialects } from "../pages/dialects.ts";
import type { SourcePage } from "../pages/source-page.ts";
import { configurationIn } from "./configuration.ts";

/** Keeps a command with `--dialect` that is run twice from reading its own results in the old dialect. */
export class EarlierConversions {
  readonly #named: Set<string>;
  readonly #dialects: Dialects;
  /** The files that say that pages are converted. */
  readonly #records = new Set<string>();

  constructor(paths: string[], dialects: Dialects) {
    this.#named = new Set(paths.map((path) => resolve(path)));
    this.#dialects = dialects;
  }

  /** A page that is named by itself may be new in its site, so only its own front matter speaks for it. */
  readonly covers = ({ file, bytes }: SourcePage): boolean => {
    const { to, dialect } = this.#dialects;
    if (dialect === undefined || dialect === to || dialect === "json") return false;
    const own = readFrontMatter(decode(bytes).text ?? "").data.dialect;
    if (own === to) {
      this.#records.add(file);
      return true;
    }
    const site = own !== undefined || this.#named.has(resolve(file)) ? undefined : nearestSite(dirname(file));
    if (!site?.namesSource || site.pageDialect !== to) return false;
    this.#records.add(configurationIn(site.root));
    return true;
  };

  get notes(): Diagnostic[] {
    const { to, dialect } = this.#dialects;
    const message = `This file says that the dialect is ${to} already, so --dialect ${dialect} is passed over.`;
    const hint = "If that is wrong, remove its `dialect` and convert again.";
    const problem = { id: "convert-done-before", severity: "info", message, hint } as const;
    return [...this.#records].map((file) => diagnose(problem, file));
  }
}
