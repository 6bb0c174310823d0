// An entry of its own, for commands that work on single files: it loads none of the site builder.

export { SetupError } from "@marquetry/site-model";
export { ALL_MARKERS, markerIn, nearestSite } from "./markers.ts";
export { openProject, type Project, type ProjectOptions, parseOptionsFor } from "./project/open-project.ts";
