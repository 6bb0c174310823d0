import type { Plugin } from "@marquetry/core";
import type { DirectiveApi } from "./api.ts";
import { checkDirective, type Directive } from "./directive.ts";
import { directivesPlugin } from "./plugin.ts";

/** Collects what a site's directive files define, and makes one plugin of it. */
export class MarqueDirectives {
  readonly #byTag = new Map<string, Directive>();

  /**
   * Runs what a file exports: a function, or an object with `register`. Returns false if it is neither.
   * A later definition of a name replaces an earlier one. Throws if a definition is invalid.
   */
  async register(file: string, exported: unknown): Promise<boolean> {
    const register = typeof exported === "function" ? exported : Object(exported).register;
    if (typeof register !== "function") return false;
    const api: DirectiveApi = {
      defineDirective: (name, definition) => {
        const directive = checkDirective(name, definition, file);
        this.#byTag.set(directive.tag, directive);
      },
    };
    await register.call(exported, api);
    return true;
  }

  /** `others` are the plugins that come before it. They must bring the syntax `marque`. */
  plugin(others: readonly Plugin[]): Plugin {
    return directivesPlugin([...this.#byTag.values()], others);
  }

  /** Every directive's `style`. */
  get css(): string {
    return [...this.#byTag.values()].flatMap(({ style }) => style || []).join("\n");
  }

  /** Every directive's `script`. */
  get js(): string {
    return [...this.#byTag.values()].flatMap(({ script }) => script || []).join("\n;\n");
  }
}
