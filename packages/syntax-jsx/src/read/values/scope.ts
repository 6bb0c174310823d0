import type { IncludedFile, PropValue, ReadContext } from "@marquetry/core";

/** A name that an `import` brought in. `name` is what the module calls it: `default`, `*` or an export. */
export interface Imported {
  module: string;
  name: string;
}

/** The names that one reading of a file can use. */
export interface Scope {
  values: Map<string, PropValue>;
  imports: Map<string, Imported>;
  /** The offsets of the lines that close `mdx-code-block` fences. */
  liveFenceEnds: Set<number>;
  /** Whether the file imported the tool's components, and so is MDX whatever its name. */
  provedMdx: boolean;
}

export function emptyScope(): Scope {
  return {
    values: new Map(),
    imports: new Map(),
    liveFenceEnds: new Set(),
    provedMdx: false,
  };
}

/** The scope of the file being read, or of a partial that is about to be. */
export function scopeOf(context: ReadContext, inclusion = context.inclusion): Scope {
  const scopes = context.memory("jsx:scopes", () => new Map<IncludedFile | undefined, Scope>());
  const scope = scopes.get(inclusion) ?? emptyScope();
  scopes.set(inclusion, scope);
  return scope;
}

/** False in a `.md` file of a tool that keeps MDX to `.mdx` files. */
export function allowsMdx(context: ReadContext, { plainMd }: { plainMd?: boolean }): boolean {
  return !plainMd || !/\.md$/i.test(context.file ?? "") || scopeOf(context).provedMdx;
}
