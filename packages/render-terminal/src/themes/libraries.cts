declare function require<Module>(name: string): Module;

// CommonJS, so that it loads at first use and still without `await`: most runs read no theme file.
export = {
  yaml: (): typeof import("yaml") => require("yaml"),
};
