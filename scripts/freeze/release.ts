import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** An installed checkout of a release, and the folder that its frozen data goes into. */
export class Release {
  constructor(
    readonly checkout: string,
    readonly folder: string,
  ) {}

  /** Runs the release's own command in the frozen folder, and returns what it printed. */
  run(args: string[], program = "apps/cli/bin/marquetry.ts"): string {
    const env = { ...process.env, MARQUETRY_CODE_CACHE: "off" };
    const command = [join(this.checkout, program), ...args];
    return execFileSync(process.execPath, command, { cwd: this.folder, env, encoding: "utf8" });
  }

  write(path: string, content: string | object): void {
    const file = join(this.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof content === "string" ? content : `${JSON.stringify(content, null, 1)}\n`);
  }
}
