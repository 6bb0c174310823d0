// Stand-ins for the few packages whose meaning is plain, and which configurations use to work out their values.
import { jsx } from "../globals/jsx.js";
import { settle } from "../promises.js";
import { ask } from "../services.js";
import { isStub, isTable, stubBehind } from "../stubs.js";
import { glob, pathOf } from "./node.js";

const FRONT_MATTER = /^\ufeff?---[^\S\n]*\n(|[\s\S]*?\n)---[^\S\n]*(?:\n|$)/;

const parser = (format) => (text) => ask(format, String(text));

function matter(input) {
  const text = String(input);
  const [block = "", yaml = ""] = FRONT_MATTER.exec(text) ?? [];
  return stubBehind(text) ?? { data: ask("datedYaml", yaml) ?? {}, content: text.slice(block.length) };
}

function frontMatter(text) {
  const { data, content } = matter(text);
  return { attributes: data, body: content };
}

/** The packages differ in whether they list folders, and in whether they give a promise. */
function globber(usual, name) {
  const sync = (patterns, options) => glob(patterns, { onlyFiles: options?.nodir, ...usual, ...options });
  const promised = async (...args) => sync(...args);
  return () => Object.assign(promised, { sync, [`${name}Sync`]: sync, [name]: promised, async: promised });
}

/** Tables are merged key by key, and `lists` says what two lists become. */
function merged(left, right, lists) {
  if (right === undefined) return left;
  if (Array.isArray(left) && Array.isArray(right)) return lists(left, right);
  if (isStub(left) !== isStub(right) && [left, right].some(isTable)) return { ...left, ...right };
  if (!isTable(left) || !isTable(right)) return right;
  const table = { ...left };
  for (const [key, value] of Object.entries(right)) table[key] = merged(left[key], value, lists);
  return table;
}

const joined = (left, right) => [...left, ...right];
const overlaid = (left, right) =>
  Array.from(left.length > right.length ? left : right, (_, at) => merged(left[at], right[at], overlaid));
const mergeConfig = (left, right) => merged(left, right, joined);

function merge(target, ...sources) {
  return Object.assign(
    target,
    sources.reduce((left, right) => merged(left, right ?? undefined, overlaid), target),
  );
}

/** The environment is empty, whatever files a program would fill it from. */
const vite = () => ({ mergeConfig, loadEnv: () => ({}) });
const toml = () => ({ parse: parser("toml") });

export const PACKAGES = new Map(
  Object.entries({
    yaml: () => ({ parse: parser("yaml") }),
    "js-yaml": () => ({ load: parser("datedYaml"), safeLoad: parser("datedYaml") }),
    json5: () => ({ parse: parser("json5") }),
    "jsonc-parser": () => ({ parse: parser("json5") }),
    toml,
    "smol-toml": toml,
    "@iarna/toml": toml,
    "gray-matter": () => Object.assign(matter, { read: (file) => matter(ask("readText", pathOf(file))) }),
    "front-matter": () => frontMatter,
    glob: globber({}, "glob"),
    "fast-glob": globber({ onlyFiles: true }, "glob"),
    tinyglobby: globber({ onlyFiles: true }, "glob"),
    globby: globber({ onlyFiles: true }, "globby"),
    deepmerge: () => (left, right, options) => merged(left, right, options?.arrayMerge ?? joined),
    lodash: () => ({ merge }),
    "lodash-es": () => ({ merge }),
    "lodash/merge": () => merge,
    "lodash.merge": () => merge,
    vite,
    vitepress: vite,
    "astro/config": () => ({ mergeConfig }),
    react: () => jsx,
    // For a stand-in that must give at once what an `async` function returns.
    "sandbox:promises": () => ({ settle }),
  }),
);
