// Stand-ins for Node's modules. What is not here, such as writing a file or starting a process, is a stub.
import { Buffer } from "../globals/bytes.js";
import { process } from "../globals/process.js";
import { URL, URLSearchParams } from "../globals/url.js";
import { ask } from "../services.js";
import { isStub, partly } from "../stubs.js";

const PATH_FUNCTIONS = "resolve relative join normalize dirname basename extname isAbsolute parse format";

export function pathOf(file) {
  const text = String(file);
  return text.startsWith("file:") ? ask("fileURLToPath", text) : text;
}

const kindTests = (kind) => ({
  isFile: () => kind === "file",
  isDirectory: () => kind === "folder",
  isSymbolicLink: () => kind === "link",
});

function readFile(file, options) {
  const encoding = typeof options === "string" ? options : options?.encoding;
  const text = ask("readFile", pathOf(file), encoding ?? "base64");
  return encoding ? text : Buffer.from(text, "base64");
}

function readdir(folder, options) {
  const path = pathOf(folder);
  return ask("list", path, options?.recursive).map(({ name, kind }) => {
    if (!options?.withFileTypes) return name;
    const parentPath = name.includes("/") ? ask("path.join", path, ask("path.dirname", name)) : path;
    return { name: name.slice(name.lastIndexOf("/") + 1), parentPath, path: parentPath, ...kindTests(kind) };
  });
}

/** A file's times are stubs: they differ from one checkout to the next. */
function stat(file, options) {
  if (options?.throwIfNoEntry === false && !exists(file)) return undefined;
  const status = ask("stat", pathOf(file));
  return isStub(status) ? status : partly("fs", { size: status.size, ...kindTests(status.kind) });
}

const exists = (file) => ask("exists", pathOf(file));

export function glob(patterns, options = {}) {
  return ask("glob", patterns, { ...options, cwd: pathOf(options.cwd ?? ".") });
}

const READERS = {
  readFile,
  readdir,
  stat,
  lstat: stat,
  access: (file) => void stat(file),
  realpath: (file) => ask("path.resolve", pathOf(file)),
};

const mapReaders = (readers, make) => Object.fromEntries(Object.entries(readers).map(make));
const promised = (readers) => mapReaders(readers, ([name, read]) => [name, async (...args) => read(...args)]);
const synchronous = (readers) => mapReaders(readers, ([name, read]) => [`${name}Sync`, read]);

/** With a callback as its last argument it calls that, and otherwise it gives a promise. */
function withCallback([name, read]) {
  const reader = (...args) => {
    const done = typeof args.at(-1) === "function" ? args.pop() : undefined;
    const promise = Promise.resolve().then(() => read(...args));
    return done ? void promise.then((value) => done(null, value), done) : promise;
  };
  return [name, reader];
}

function fs(more = {}) {
  const readers = { ...READERS, ...more };
  return {
    ...mapReaders(readers, withCallback),
    ...synchronous({ ...readers, exists, glob }),
    promises: partly("fs/promises", promised(READERS)),
  };
}

function path() {
  const members = { sep: "/", delimiter: ":" };
  for (const name of PATH_FUNCTIONS.split(" ")) members[name] = (...args) => ask(`path.${name}`, ...args);
  return { ...members, posix: members };
}

function promisify(action) {
  if (isStub(action)) return action;
  return (...args) =>
    new Promise((resolve, reject) =>
      action(...args, (error, value) => (error ? reject(error) : resolve(value))),
    );
}

const readJson = (file) => JSON.parse(ask("readText", pathOf(file)));

export const BUILT_IN = new Map(
  Object.entries({
    fs,
    "graceful-fs": fs,
    "fs-extra": () => fs({ readJson, readJSON: readJson, pathExists: exists }),
    "fs/promises": () => promised(READERS),
    path,
    "path/posix": path,
    pathe: path,
    upath: path,
    url: () => ({
      URL,
      URLSearchParams,
      fileURLToPath: (url) => ask("fileURLToPath", String(url)),
      pathToFileURL: (file) => new URL(ask("pathToFileURL", file)),
    }),
    process: () => process,
    buffer: () => ({ Buffer }),
    os: () => ({ EOL: "\n" }),
    util: () => ({ promisify }),
  }),
);
