declare function require<Module>(name: string): Module;

// CommonJS, so that these load at first use and still without `await`: most pages need neither.
export = {
  yaml: (): typeof import("yaml") => require("yaml"),
  toml: (): { parse(text: string): Record<string, unknown> } => require("smol-toml"),
};
