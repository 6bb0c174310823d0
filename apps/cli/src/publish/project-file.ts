import { accessSync, constants, lstatSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { decode } from "@marquetry/core/kit";
import { type ProjectRecord, parseRecord, type Tie, writeRecord } from "./project-record.ts";

/** `.projectpublic`: the file that ties a folder's guide to its project on the service. */
export class ProjectFile {
  readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, ".projectpublic");
  }

  /** Undefined only if there is no such file. Taking a damaged one for none would make a second project. */
  read(): ProjectRecord | undefined {
    if (!lstatSync(this.path, { throwIfNoEntry: false })) return undefined;
    const text = this.#read();
    if (text === undefined) throw this.#damaged("is not text");
    const record = parseRecord(text);
    if ("fault" in record) throw this.#damaged(record.fault);
    return record;
  }

  readId(): string | undefined {
    return this.read()?.id;
  }

  /** A project whose id cannot be saved is better not created. */
  checkWritable(): void {
    try {
      accessSync(dirname(this.path), constants.W_OK);
    } catch (cause) {
      const message = `${this.path} cannot be written, so the new project's id would be lost. Nothing was sent.`;
      const hint = "Check the permissions of the guide's folder.";
      throw new MarquetryError({ id: "publish-id-unsaved", message, hint }, { cause });
    }
  }

  saveId(id: string, tie: Tie): void {
    const line = `project_id=${id}`;
    try {
      // Never over the id that another run has saved meanwhile.
      writeFileSync(this.path, writeRecord({ id, tie, comments: [] }), { flag: "wx", flush: true });
    } catch (cause) {
      const message = `The project was created, but its id could not be saved: ${(cause as Error).message}.`;
      const hint = `To update this project later, put the line \`${line}\` in ${this.path}.`;
      throw new MarquetryError({ id: "publish-id-unsaved", message, hint }, { cause });
    }
  }

  /** Writes in place, which keeps the file's owner and links. The id's line is never cut away, even for a moment. */
  rewrite(record: ProjectRecord): void {
    const text = writeRecord(record);
    writeFileSync(this.path, text, { flag: "r+", flush: true });
    truncateSync(this.path, Buffer.byteLength(text));
  }

  #read(): string | undefined {
    try {
      return decode(readFileSync(this.path)).text;
    } catch (cause) {
      throw this.#damaged(`cannot be read (${(cause as NodeJS.ErrnoException).code})`, cause);
    }
  }

  #damaged(fault: string, cause?: unknown): MarquetryError {
    const message = `${this.path} ${fault}. Nothing was sent.`;
    const hint =
      "Its first line must be `project_id=<uuid>`. Restore it from version control, or delete it to start a new project.";
    return new MarquetryError({ id: "publish-id-damaged", message, hint }, { cause });
  }
}
