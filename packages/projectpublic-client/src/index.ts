export { type Client, type ClientOptions, createClient, type GuideUpload } from "./client.ts";
export { type ErrorCode, ProjectPublicError } from "./error.ts";
export type { Project, ProjectStatus, SavedProject } from "./project.ts";
export { DEFAULT_ORIGIN } from "./settings.ts";
