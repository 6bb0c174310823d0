import * as v from "valibot";

/** Open-ended, because refusing a status that the service adds would lose the id of a project just made. */
export type ProjectStatus =
  "draft" | "pending_review" | "published" | "unlisted" | "archived" | (string & {});

export interface Project {
  id: string;
  title: string;
  /** Fixed when the project is created. */
  slug: string;
  status: ProjectStatus;
}

export interface SavedProject {
  project: Project;
  /** The API leaves open what this says when `submit` had no effect, so go by `project.status`. */
  submitted: boolean;
}

/** The service uses UUIDs. What matters to us is that an id is one plain segment of a path. */
export const ProjectId = v.pipe(v.string(), v.regex(/^[\w-]{1,128}$/));

export const SavedReply: v.GenericSchema<unknown, { data: SavedProject }> = v.object({
  data: v.object({
    project: v.object({ id: ProjectId, title: v.string(), slug: v.string(), status: v.string() }),
    submitted: v.optional(v.boolean(), false),
  }),
});

export const DeletedReply = v.object({ data: v.object({ id: ProjectId }) });
