declare function require<Module>(name: string): Module;

// CommonJS, so that it loads at first use and still without `await`: most sites have no Jinja.
export = {
  minijinja: (): typeof import("minijinja-js") => require("minijinja-js"),
};
