import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import JSON5 from "json5";
import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { type GlobOptions, glob } from "./glob.ts";
import type { RepositoryFiles } from "./repository-files.ts";

const URL_PARTS = "href origin protocol username password host hostname port pathname search hash".split(" ");

/** What the guest's stand-ins for Node's modules ask of us. Each takes and returns plain data. */
export function servicesFor(files: RepositoryFiles, cwd: string) {
  return {
    readFile: (file: string, encoding: BufferEncoding) => Buffer.from(files.bytes(file)).toString(encoding),
    readText: (file: string) => files.text(file),
    exists: (file: string) => files.stat(file) !== undefined,
    stat: (file: string) => files.expect(undefined, file),
    list: (folder: string, recursive?: boolean) => (recursive ? files.walk(folder) : files.list(folder)),
    glob: (patterns: string[], options: GlobOptions) =>
      glob(files, patterns, { ...options, cwd: path.resolve(cwd, options.cwd) }),

    // These two would otherwise start in our own working folder.
    "path.resolve": (...parts: string[]) => path.resolve(cwd, ...parts),
    "path.relative": (from: string, to: string) =>
      path.relative(path.resolve(cwd, from), path.resolve(cwd, to)),
    "path.join": path.join,
    "path.normalize": path.normalize,
    "path.dirname": path.dirname,
    "path.basename": path.basename,
    "path.extname": path.extname,
    "path.isAbsolute": path.isAbsolute,
    "path.parse": path.parse,
    "path.format": path.format,

    fileURLToPath: (url: string) => fileURLToPath(url),
    pathToFileURL: (file: string) => pathToFileURL(path.isAbsolute(file) ? file : path.join(cwd, file)).href,
    url(address: string, base: string | undefined, change: [part: string, value: string] | undefined) {
      const url = new URL(address, base);
      if (change && URL_PARTS.includes(change[0])) Reflect.set(url, ...change);
      return Object.fromEntries(URL_PARTS.map((part) => [part, Reflect.get(url, part)]));
    },
    query(query: string, method: string, args: string[]) {
      const parameters = new URLSearchParams(query);
      const result = callMember(parameters, method, args);
      return { result: method === "entries" ? [...parameters] : result, query: String(parameters) };
    },

    recode: (text: string, from: BufferEncoding, to: BufferEncoding) => Buffer.from(text, from).toString(to),
    yaml: (text: string) => parseYaml(text, { merge: true, logLevel: "error" }),
    datedYaml: (text: string) =>
      parseYaml(text, { merge: true, logLevel: "error", customTags: ["timestamp"] }),
    toml: (text: string) => parseToml(text),
    json5: (text: string) => JSON5.parse(text),
    intl,
  };
}

const FORMATTERS = {
  Collator: Intl.Collator,
  DateTimeFormat: Intl.DateTimeFormat,
  DisplayNames: Intl.DisplayNames,
  ListFormat: Intl.ListFormat,
  NumberFormat: Intl.NumberFormat,
  PluralRules: Intl.PluralRules,
};

/** English where no language is named, so that the machine's own does not show in a site. */
function intl(kind: keyof typeof FORMATTERS, [locales, options]: unknown[], method: string, args: unknown[]) {
  const formatter = Reflect.construct(FORMATTERS[kind], [[locales ?? [], "en"].flat(), options]);
  return callMember(formatter, method, args);
}

const MEMBERS = /^(?:compare|format|of|select|append|delete|entries|get|getAll|has|set|sort)$/;

function callMember(object: object, method: string, args: unknown[]): unknown {
  if (!MEMBERS.test(method)) throw new Error(`\`${method}\` is not available here`);
  return Reflect.apply(Reflect.get(object, method), object, args);
}
