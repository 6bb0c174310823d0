import { statSync } from "node:fs";
import type { Diagnostic } from "@marquetry/core";
import type { PageHeader } from "./page-header.ts";

export interface HeaderReading {
  /** Undefined if the file is not readable text. */
  header: PageHeader | undefined;
  diagnostics: Diagnostic[];
}

interface Entry {
  stamp: string;
  reading: HeaderReading;
  flat: boolean;
  read(): HeaderReading;
}

/** Page headers by absolute path, so that opening a site again reads only the pages that changed. */
export class HeaderCache {
  private readonly entries = new Map<string, Entry>();
  /** While true, a known header is given without a look at its file. That look is slow in a large site. */
  isTrusted = false;

  get(path: string, flat: boolean, read: () => HeaderReading): HeaderReading {
    const known = this.entries.get(path);
    const stamp = known && this.isTrusted ? known.stamp : stampOf(path);
    if (known?.stamp === stamp && known.flat === flat) return known.reading;
    const reading = read();
    this.entries.set(path, { stamp, reading, flat, read });
    return reading;
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  /** Reads a changed page again, and tells whether its header is as it was. */
  refresh(path: string): boolean {
    const known = this.entries.get(path);
    if (!known) return false;
    this.entries.delete(path);
    return JSON.stringify(this.get(path, known.flat, known.read)) === JSON.stringify(known.reading);
  }
}

/** Differs whenever a file may have. Empty if there is no such file. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino}:${stats.size}:${stats.ctimeMs}` : "";
  } catch {
    return "";
  }
}
