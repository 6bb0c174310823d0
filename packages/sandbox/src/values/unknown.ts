import type { Place } from "./sandbox-error.ts";

/** A value that only a package could tell, or that was made from such a value. */
export class Unknown {
  /** What was imported, as the program wrote it. Empty if nothing tells. */
  readonly module: string;
  /** The export, and the members after it, as in `themes.github`. Empty for the default export. */
  readonly name: string;
  /** The arguments, if the value is what a call returned. */
  readonly args: unknown[] | undefined;
  /** Where the program took it. */
  readonly place: Place | undefined;
  /** What a file of the site's own threw, if that is why it is a stub. */
  readonly failure: string | undefined;

  constructor(origin: Partial<Unknown>) {
    this.module = origin.module ?? "";
    this.name = origin.name ?? "";
    this.args = origin.args;
    this.place = origin.place;
    this.failure = origin.failure;
  }
}
