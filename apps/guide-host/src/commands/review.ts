import { MarquetryError } from "@marquetry/core";
import type { StoredGuide } from "../store/records.ts";
import type { Store } from "../store/store.ts";
import { type DataOption, existingStore } from "./existing-store.ts";
import { dayOf, printable, printTable } from "./print.ts";

const OUTCOMES = {
  published: "published: it is in the index",
  unlisted: "unlisted: anyone with its address can read it, but it is not in the index",
};

/** Lists what awaits a decision, or prints one project's markup. */
export function review(slugOrId: string | undefined, options: DataOption & { all?: boolean }): void {
  using store = existingStore(options);
  if (slugOrId !== undefined) {
    console.log(printable(projectNamed(slugOrId, store).markup).trimEnd());
    return;
  }
  const rows = store
    .list(options.all ? undefined : "pending_review")
    .map(({ slug, status, author, updatedAt, title }) => [slug, status, author, dayOf(updatedAt), title]);
  if (rows.length > 0) printTable(["SLUG", "STATUS", "AUTHOR", "UPDATED", "TITLE"], rows);
  else console.log(options.all ? "There are no projects." : "Nothing awaits review.");
}

export function approve(slugOrId: string, status: keyof typeof OUTCOMES, options: DataOption): void {
  using store = existingStore(options);
  const { slug } = store.projects.approve(projectNamed(slugOrId, store).id, status);
  console.log(`${slug} is ${OUTCOMES[status]}.`);
}

function projectNamed(slugOrId: string, store: Store): StoredGuide {
  const project = store.bySlug(slugOrId) ?? store.byId(slugOrId);
  if (project) return project;
  throw new MarquetryError({
    id: "host-unknown-project",
    message: `No project has the slug or id "${slugOrId}".`,
    hint: "`marquetry-guide-host review --all` lists every project.",
  });
}
