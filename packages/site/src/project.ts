// An entry of its own, for commands that work on single files: it loads none of the site builder.

export { openProject, type Project, type ProjectOptions, parseOptionsFor } from "./plugins/open-project.ts";
export { SetupError } from "./setup-error.ts";
