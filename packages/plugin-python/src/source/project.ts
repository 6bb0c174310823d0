import { nearest } from "@marquetry/core/kit";
import { dataclassInitializer } from "./dataclasses.ts";
import { linearized } from "./inheritance.ts";
import type { Modules } from "./modules.ts";
import { memberOf, type PythonObject, parentPath } from "./objects.ts";

/** Follows names through imports and base classes, as Python would if it ran them. */
export class Project {
  readonly modules: Modules;
  private readonly members = new Map<PythonObject, Map<string, PythonObject>>();
  private readonly ancestors = new Map<PythonObject, PythonObject[]>();
  /** The aliases and lists that are being followed, since imports may go round in a circle. */
  private readonly following = new Set<unknown>();

  constructor(modules: Modules) {
    this.modules = modules;
  }

  /** The object at a dotted path. It is never an alias. */
  find(path: string): PythonObject | undefined {
    const [top = "", ...names] = path.split(".");
    let object = top === "" ? undefined : this.modules.get(top);
    for (const name of names) object = object && this.child(object, name);
    return object;
  }

  /** Undefined for an alias that leads out of the repository. */
  resolve(object: PythonObject | undefined): PythonObject | undefined {
    if (object?.kind !== "alias") return object;
    return this.once(object, () => this.find(object.target ?? ""));
  }

  /** The full path of a name as it is written in the definition of `scope`. */
  pathIn(scope: PythonObject, written: string): string {
    const [first = "", ...rest] = written.split(".");
    const module = this.modules.get(scope.module);
    const outer = parentPath(scope.path);
    const owner = outer.length > scope.module.length ? this.find(outer)?.members.get(first) : undefined;
    const member = owner?.kind === "class" ? owner : module && this.ownMembers(module).get(first);
    return member ? [member.target ?? member.path, ...rest].join(".") : written;
  }

  /** With what `import *` brings, and the `__init__` of a dataclass. */
  ownMembers(object: PythonObject): Map<string, PythonObject> {
    const known = this.members.get(object);
    if (known) return known;
    const members = new Map(object.members);
    this.members.set(object, members);
    for (const { module: path, line } of object.wildcards ?? []) {
      const module = this.find(path);
      if (!module) continue;
      const names =
        this.exportsOf(module) ?? [...this.ownMembers(module).keys()].filter((name) => name[0] !== "_");
      for (const name of names.filter((one) => (members.get(one)?.line ?? 0) < line))
        members.set(name, { ...memberOf(object, "alias", name, line), target: `${module.path}.${name}` });
    }
    if (object.labels.includes("dataclass") && !members.has("__init__"))
      members.set("__init__", dataclassInitializer(object, this.ancestorsOf(object)));
    return members;
  }

  inheritedMembers(object: PythonObject): Map<string, PythonObject> {
    const own = this.ownMembers(object);
    const all = this.ancestorsOf(object)
      .toReversed()
      .flatMap((ancestor) => [...this.ownMembers(ancestor)]);
    return new Map(all.filter(([name]) => !own.has(name)));
  }

  /** The base classes that are in the repository, in the order in which Python searches them. */
  ancestorsOf(object: PythonObject): PythonObject[] {
    const known = this.ancestors.get(object);
    if (known) return known;
    this.ancestors.set(object, []);
    const bases = (object.bases ?? [])
      .flatMap((base) => this.find(this.pathIn(object, base.replace(/\[.*/s, ""))) ?? [])
      .filter((base) => base.kind === "class" && base !== object);
    const order = linearized([...bases.map((base) => [base, ...this.ancestorsOf(base)]), bases]);
    this.ancestors.set(object, order);
    return order;
  }

  exportsOf(module: PythonObject): string[] | undefined {
    return this.once(module.exports, () =>
      module.exports?.flatMap((name) => {
        if (!name.endsWith(".__all__")) return name;
        const path = parentPath(name);
        const other = this.find(this.pathIn(module, path)) ?? this.find(`${module.path}.${path}`);
        return (other && this.exportsOf(other)) ?? [];
      }),
    );
  }

  /** Whether the package at the start of a path is in the repository. */
  holdsPackageOf(path: string): boolean {
    return this.find(path.split(".")[0] ?? "") !== undefined;
  }

  /** The path with each name that does not exist replaced by the nearest that does. */
  nearestTo(path: string): string | undefined {
    const names: string[] = [];
    for (const name of path.split(".")) {
      const parent = this.find(names.join("."));
      const members = parent ? [...this.ownMembers(parent), ...this.inheritedMembers(parent)] : [];
      const known = [
        ...members.filter(([, member]) => this.resolve(member)).map(([key]) => key),
        ...this.modules.namesBelow(parent?.path ?? ""),
      ];
      const meant = this.find([...names, name].join(".")) ? name : nearest(name, known, !parent);
      if (meant === undefined) break;
      names.push(meant);
    }
    return names.join(".") || undefined;
  }

  private child(parent: PythonObject, name: string): PythonObject | undefined {
    const submodule = parent.folders && this.modules.get(`${parent.path}.${name}`);
    if (submodule && /\.pyi?$/.test(submodule.file)) return submodule;
    const member = this.ownMembers(parent).get(name) ?? this.inheritedMembers(parent).get(name);
    return this.resolve(member) ?? submodule;
  }

  private once<Result>(key: unknown, follow: () => Result): Result | undefined {
    if (this.following.has(key)) return undefined;
    this.following.add(key);
    try {
      return follow();
    } finally {
      this.following.delete(key);
    }
  }
}
