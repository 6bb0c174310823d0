export interface Place {
  /** An absolute path. */
  file: string;
  line?: number;
}

/** A program threw, could not be read, or went past a limit. */
export class SandboxError extends Error {
  override readonly name = "SandboxError";
  readonly file: string;
  readonly line: number | undefined;

  constructor(message: string, { file, line }: Place) {
    super(message);
    this.file = file;
    this.line = line;
  }
}

const FRAME = /^\s*at (?:.*? \()?((?:\/|[A-Z]:\\).*?):(\d+)(?::\d+)?\)?$/m;

/** The innermost place of a stack trace that is in the program's own files. */
export function placeIn(stack: string | undefined): Place | undefined {
  const [, file, line] = FRAME.exec(stack ?? "") ?? [];
  return file === undefined ? undefined : { file, line: Number(line) };
}
