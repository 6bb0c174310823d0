// Loaded on first use, so that a site with no spec does not pay for it.
export = {
  yaml: (): typeof import("yaml") => require("yaml"),
};
