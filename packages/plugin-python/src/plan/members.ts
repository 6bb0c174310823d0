import { compareText } from "@marquetry/source-kit";
import type { PythonObject } from "../source/objects.ts";
import type { Project } from "../source/project.ts";
import { type Options, usesExtension } from "./options.ts";

/** An object as a page shows it. */
export interface Entry {
  /** The path by which it was reached, which is its anchor. */
  id: string;
  object: PythonObject;
  docstring?: string;
  /** A class's `__init__`, where the class stands for it. */
  initializer?: PythonObject;
  members: Entry[];
}

interface Member {
  name: string;
  line: number;
  object: PythonObject;
  isInherited: boolean;
  isImported: boolean;
  isPublic: boolean;
}

const CATEGORIES = ["attribute", "type", "class", "function", "module"];

function passes(name: string, filters: string[]): boolean {
  const last = filters.findLast((filter) => new RegExp(filter.replace(/^!/, "")).test(name));
  if (last !== undefined) return !last.startsWith("!");
  return filters.length === 0 || filters.some((filter) => filter.startsWith("!"));
}

/** Chooses and orders the members that one block shows. */
export class Planner {
  private readonly project: Project;
  private readonly options: Options;

  constructor(project: Project, options: Options) {
    this.project = project;
    this.options = options;
  }

  /** `above` are the objects that hold it on the page, none of which is shown again inside itself. */
  entryOf(id: string, object: PythonObject, above: PythonObject[] = []): Entry {
    const inner = [...above, object];
    const merges = object.kind === "class" && this.options.merge_init_into_class;
    const members = this.chosen(object, above.length === 0)
      .filter((member) => !inner.includes(member.object) && !(merges && member.name === "__init__"))
      .map((member) => this.entryOf(`${id}.${member.name}`, member.object, inner));
    const initializer = merges ? this.project.find(`${object.path}.__init__`) : undefined;
    return { id, object, docstring: this.docstringOf(object), initializer, members };
  }

  private docstringOf(object: PythonObject): string | undefined {
    if (object.docstring !== undefined || !usesExtension(this.options, "inherited_docstrings"))
      return object.docstring;
    const owner = this.project.find(object.path.slice(0, -object.name.length - 1));
    const ancestors = owner ? this.project.ancestorsOf(owner) : [];
    return ancestors.map(({ members }) => members.get(object.name)?.docstring).find(Boolean);
  }

  private membersOf(parent: PythonObject): Member[] {
    const { project, options } = this;
    const exported = project.exportsOf(parent);
    const all = new Map(project.ownMembers(parent));
    const listed = Array.isArray(options.members) ? options.members : [];
    for (const name of parent.folders ? project.modules.namesBelow(parent.path) : []) {
      const module =
        (options.show_submodules || listed.includes(name)) && project.find(`${parent.path}.${name}`);
      // What a package exports under a submodule's name is what its users get.
      const isShadowed = !options.show_submodules && project.resolve(all.get(name));
      if (module && !isShadowed) all.set(name, module);
    }
    const inherited = project.inheritedMembers(parent);
    return [...inherited, ...all].flatMap(([name, member]) => {
      const object = project.resolve(member);
      if (!object) return [];
      const isImported = member.kind === "alias";
      const isPrivate = name.startsWith("_") && !name.endsWith("__");
      const isListed = member.kind === "module" ? !isPrivate : exported?.includes(name);
      const isPublic = isListed ?? !(isPrivate || isImported);
      return { name, line: member.line, object, isInherited: inherited.has(name), isImported, isPublic };
    });
  }

  private isDocumented(object: PythonObject, above: PythonObject[] = []): boolean {
    if (this.docstringOf(object) !== undefined) return true;
    if (object.signature?.parameters.some(({ annotation }) => annotation?.doc)) return true;
    if (above.includes(object)) return false;
    return this.membersOf(object)
      .filter(({ isInherited, isImported, isPublic }) => !isInherited && (isPublic || !isImported))
      .some((member) => this.isDocumented(member.object, [...above, object]));
  }

  private chosen(parent: PythonObject, isRoot: boolean): Member[] {
    const { filters, inherited_members: inherited, show_if_no_docstring, show_submodules } = this.options;
    const asked = isRoot ? (this.options.members ?? undefined) : undefined;
    const isShown = ({ name, object, isInherited, isImported, isPublic }: Member): boolean => {
      if (isInherited && inherited !== true) return inherited !== false && inherited.includes(name);
      if (Array.isArray(asked) && asked.length > 0) return asked.includes(name);
      if (object.kind === "module" && (!show_submodules || (isImported && !isPublic))) return false;
      if (asked !== undefined) return asked === true || isInherited;
      if (filters === "public" ? !isPublic : (isImported && !isPublic) || !passes(name, filters ?? []))
        return false;
      return show_if_no_docstring || this.isDocumented(object);
    };
    return this.ordered(this.membersOf(parent).filter(isShown), parent, Array.isArray(asked) ? asked : []);
  }

  private ordered(members: Member[], parent: PythonObject, asked: string[]): Member[] {
    const exported = this.project.exportsOf(parent);
    const order = [this.options.members_order].flat().find((one) => one !== "__all__" || exported);
    const list = asked.length > 0 ? asked : order === "__all__" ? exported : undefined;
    const place = ({ name, line }: Member): number => {
      if (list) return list.includes(name) ? list.indexOf(name) : list.length;
      return order === "source" ? line : 0;
    };
    const category = ({ object }: Member) =>
      this.options.group_by_category ? CATEGORIES.indexOf(object.kind) : 0;
    return members.sort(
      (a, b) => category(a) - category(b) || place(a) - place(b) || compareText(a.name, b.name),
    );
  }
}

export const entriesIn = (entry: Entry): Entry[] => [entry, ...entry.members.flatMap(entriesIn)];
