import { accessSync, constants, lstatSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { decode } from "@marquetry/core/internal";

const ID_LINE = /^project_id[ \t]*=[ \t]*([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/i;

/** `.projectpublic`: one line that ties a folder's guide to its project on the service. */
export class ProjectFile {
  readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, ".projectpublic");
  }

  /** Undefined only if there is no such file. Taking a damaged one for none would make a second project. */
  readId(): string | undefined {
    if (!lstatSync(this.path, { throwIfNoEntry: false })) return undefined;
    const text = this.#read()?.trim();
    if (text === undefined) throw this.#damaged("is not text");
    const id = ID_LINE.exec(text)?.[1];
    if (id) return id.toLowerCase();
    throw this.#damaged(faultIn(text));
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

  saveId(id: string): void {
    const line = `project_id=${id}`;
    try {
      // Never over the id that another run has saved meanwhile.
      writeFileSync(this.path, `${line}\n`, { flag: "wx", flush: true });
    } catch (cause) {
      const message = `The project was created, but its id could not be saved: ${(cause as Error).message}.`;
      const hint = `To update this project later, put the line \`${line}\` in ${this.path}.`;
      throw new MarquetryError({ id: "publish-id-unsaved", message, hint }, { cause });
    }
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
      "It must hold one line, `project_id=<uuid>`. Restore it from version control, or delete it to start a new project.";
    return new MarquetryError({ id: "publish-id-damaged", message, hint }, { cause });
  }
}

/** The text is not quoted: someone may have put their key there. */
function faultIn(text: string): string {
  if (text === "") return "is empty";
  if (/^<{7}/m.test(text)) return "has a merge conflict";
  return /[\r\n]/.test(text) ? "has more than one line" : "holds no valid project id";
}
