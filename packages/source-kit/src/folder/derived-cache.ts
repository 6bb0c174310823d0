import type { FileSystem } from "@marquetry/site-model";
import { stampOf } from "../file-systems/queries.ts";

interface Entry {
  stamp: string;
  values: Map<string, { value: unknown; derive(): unknown }>;
}

/** What was made of each file, by absolute path, so that opening a site again reads only what changed. */
export class DerivedCache {
  /** While true, a known value is given without checking its file, which is slow in a large site. */
  isTrusted = false;
  private readonly entries = new Map<string, Entry>();
  private readonly files: FileSystem;

  constructor(files: FileSystem) {
    this.files = files;
  }

  get<Value>(path: string, key: string, derive: () => Value): Value {
    let entry = this.entries.get(path);
    const stamp = entry && this.isTrusted ? entry.stamp : stampOf(path, this.files);
    if (entry?.stamp !== stamp) entry = { stamp, values: new Map() };
    const known = entry.values.get(key) ?? { value: derive(), derive };
    entry.values.set(key, known);
    this.entries.set(path, entry);
    return known.value as Value;
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  /** Reads a changed file again, and tells whether all that was made of it is as it was. */
  refresh(path: string): boolean {
    const entry = this.entries.get(path);
    if (!entry) return false;
    this.entries.delete(path);
    return [...entry.values].every(
      ([key, { value, derive }]) => JSON.stringify(this.get(path, key, derive)) === JSON.stringify(value),
    );
  }
}
