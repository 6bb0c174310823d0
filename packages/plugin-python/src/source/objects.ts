/** A type as it is written, on one line. */
export interface Annotation {
  text: string;
  /** The `T` of `Annotated[T, ...]`, or else the same as `text`. */
  bare: string;
  /** What a `Doc("...")` in it says. */
  doc?: string;
}

export interface Parameter {
  /** With the stars of `*args` and `**kwargs`. */
  name: string;
  kind: "positional-only" | "either" | "keyword-only" | "variadic";
  annotation?: Annotation;
  default?: string;
}

export interface Signature {
  parameters: Parameter[];
  returns?: Annotation;
  /** As in `[T: int]`. */
  typeParameters?: string;
}

export interface PythonObject {
  /** An `alias` is an imported name. */
  kind: "module" | "class" | "function" | "attribute" | "type" | "alias";
  name: string;
  /** Where it is defined, with dots. */
  path: string;
  /** The module in which its names are looked up. */
  module: string;
  file: string;
  line: number;
  docstring?: string;
  labels: string[];
  members: Map<string, PythonObject>;
  /** The text of a class or function. */
  source?: string;
  /** The path that an alias stands for. */
  target?: string;
  annotation?: Annotation;
  value?: string;
  signature?: Signature;
  overloads?: Signature[];
  bases?: string[];
  /** The text of each decorator, without its `@`. */
  decorators?: string[];
  /** On a class: its annotated names in order, before `__init__` or a method replaces any. */
  fields?: PythonObject[];
  /** A module's `__all__`. An entry that ends in `.__all__` stands for another module's. */
  exports?: string[];
  /** The modules from which a module imports `*`. */
  wildcards?: { module: string; line: number }[];
  /** The first line of a module that the parser could not read. */
  unreadLine?: number;
  /** The folders of a package's submodules. */
  folders?: string[];
}

export function memberOf(
  parent: PythonObject,
  kind: PythonObject["kind"],
  name: string,
  line: number,
): PythonObject {
  const { module, file } = parent;
  return { kind, name, path: `${parent.path}.${name}`, module, file, line, labels: [], members: new Map() };
}

export const lastName = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
export const parentPath = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf(".")));
