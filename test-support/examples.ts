import { symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Root } from "@marquetry/core";
import { type Files, makeFolder, REPOSITORY, readText } from "./folders.ts";
import { startGuideHost } from "./guide-host.ts";
import { resultOf } from "./process.ts";

export interface Example {
  kind: "program" | "transcript";
  line: number;
  code: string;
  /** What the page says that it prints. `…` stands for a part of a line that differs from run to run. */
  output: string;
}

interface Outcome {
  status: number;
  /** Standard output, then standard error. */
  output: string;
}

const MODULES = join(REPOSITORY, "node_modules");
const PROMPT = "$ ";
/** An example that names this address gets a real guide host, on a port that is free. */
const GUIDE_HOST = "http://127.0.0.1:4000";

/** A page's examples: each `js` block with the block after it as its output, and each `console` block. */
export function examplesOf({ children }: Root): Example[] {
  return children.flatMap((node, index): Example[] => {
    if (node.type !== "code") return [];
    const line = node.position?.start.line ?? 1;
    if (node.lang === "console") return [transcript(node.value, line)];
    if (node.lang !== "js") return [];
    const next = children[index + 1];
    if (next?.type !== "code") throw new Error(`Line ${line}: put the example's output in a block below it.`);
    return [{ kind: "program", line, code: node.value, output: next.value }];
  });
}

function transcript(text: string, line: number): Example {
  const lines = text.split("\n");
  const commands = lines.filter((one) => one.startsWith(PROMPT)).map((one) => one.slice(PROMPT.length));
  const output = lines.filter((one) => !one.startsWith(PROMPT)).join("\n");
  return { kind: "transcript", line, code: commands.join("\n"), output };
}

/** Runs an example in a folder of its own, which has every package and the repository's `bun run` commands. */
export async function runExample({ kind, code }: Example): Promise<Outcome> {
  const { scripts } = JSON.parse(readText(REPOSITORY, "package.json"));
  const folder = folderWithPackages({
    "package.json": JSON.stringify({ scripts }),
    "bunfig.toml": readText(REPOSITORY, "bunfig.toml"),
  });
  symlinkSync(join(REPOSITORY, "apps"), join(folder, "apps"));
  const command = (text: string) =>
    kind === "program" ? [process.execPath, "--no-install", "-e", text] : ["sh", "-ec", `exec 2>&1\n${text}`];
  if (!code.includes(GUIDE_HOST)) return run(command(code), folder);

  const host = await startGuideHost({ data: join(folder, "guides.db") });
  try {
    const env = { GUIDE_KEY: await host.createKey() };
    const { status, output } = await run(command(code.replaceAll(GUIDE_HOST, host.origin)), folder, env);
    return { status, output: output.replaceAll(host.origin, GUIDE_HOST) };
  } finally {
    await host.stop();
  }
}

/** The printed text, with `…` where the example has it, so that a comparison shows only real differences. */
export function asStated(printed: string, { output }: Example): string {
  const stated = output.split("\n");
  const lines = printed.split("\n").map((line, index) => {
    const wanted = stated[index] ?? "";
    const pattern = wanted.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".+");
    return new RegExp(`^${pattern}$`).test(line) ? wanted : line;
  });
  return lines.join("\n");
}

/** What TypeScript finds wrong in these JavaScript files. */
export async function typeErrorsOf(programs: Files): Promise<string> {
  const tsconfig = {
    extends: join(REPOSITORY, "tsconfig.base.json"),
    compilerOptions: {
      checkJs: true,
      noEmit: true,
      declaration: false,
      noImplicitAny: false,
      types: ["bun-types"],
    },
    files: Object.keys(programs),
  };
  const folder = folderWithPackages({ ...programs, "tsconfig.json": JSON.stringify(tsconfig) });
  return (await run([join(MODULES, ".bin/tsc")], folder)).output;
}

function folderWithPackages(files: Files = {}): string {
  const folder = makeFolder(files);
  symlinkSync(MODULES, join(folder, "node_modules"));
  return folder;
}

async function run(command: string[], cwd: string, env: Record<string, string> = {}): Promise<Outcome> {
  const PATH = [join(MODULES, ".bin"), dirname(process.execPath), process.env.PATH].join(delimiter);
  const child = Bun.spawn(command, {
    cwd,
    env: { ...process.env, ...env, PATH, NO_COLOR: "1", FORCE_COLOR: undefined },
    stdin: "ignore",
    stderr: "pipe",
  });
  const { status, stdout, stderr } = await resultOf(child);
  return { status, output: (stdout + stderr).trimEnd() };
}
