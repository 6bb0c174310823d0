import { roleOf } from "./roles.ts";

/**
 * A module that compiles only if today's exports can stand where the released ones stood. Each released type is
 * compared by itself: where it names another public type, that is today's, as in a user's program.
 */
export function comparisonOf(declarations, exports) {
  const imports = new Map();
  const checks = [];
  let released = declarations;
  const fits = (given, wanted) => checks.push(`accept<${wanted}>(some<${given}>());`);
  const keeps = (was, now, name, isOurs) => fits(`Faults<${was}, ${now}, "${name}", ${isOurs}>`, "never");

  for (const [entry, { types, values }] of Object.entries(exports)) {
    const today = entry.replace(/\W/g, "_");
    imports.set(today, `import * as ${today} from "${entry}";`);
    for (const [name, declared] of Object.entries(types)) {
      imports.set(declared, `import { ${name} as ${declared} } from "${entry}";`);
      const head = new RegExp(`^export (interface|type|declare class) ${declared}\\b`, "gm");
      released = released.replace(head, `export $1 Released${declared}`);
      const [was, now, role] = [`Released${declared}`, `${today}.${name}`, roleOf(name)];
      if (role !== "received") fits(was, now);
      if (role !== "written") fits(now, was);
      keeps(was, now, name, role === "received");
    }
    for (const [name, declared] of Object.entries(values)) {
      const [was, now] = [`typeof ${name in types ? "Released" : ""}${declared}`, `typeof ${today}.${name}`];
      checks.push(`void ${today}.${name};`);
      const isList = released.includes(`export declare const ${declared}: readonly [`);
      if (isList) fits(`(${was})[number]`, `(${now})[number]`);
      else if (name in types) fits(`ConstructorParameters<${was}>`, `ConstructorParameters<${now}>`);
      else {
        fits(now, was);
        keeps(was, now, name, true);
      }
    }
  }
  return [
    'import type { Faults } from "./faults.ts";',
    ...imports.values(),
    released,
    "declare function some<T>(): T;",
    "declare function accept<T>(value: T): void;",
    ...checks,
  ].join("\n");
}
