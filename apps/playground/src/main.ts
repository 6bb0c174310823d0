import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildPlayground } from "./build/build-playground.ts";

const USAGE = "Usage: bun run playground [--port 4100 | --out DIR]";

function fail(status: number, error: unknown, hint: string): never {
  console.error(`${error instanceof Error ? error.message : error}\n${hint}`);
  process.exit(status);
}

function readFlags(): { port: number; out: string | undefined } {
  try {
    const { values } = parseArgs({ options: { port: { type: "string" }, out: { type: "string" } } });
    const { port = "4100", out } = values;
    if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error("--port takes a number up to 65535.");
    if (out === "") throw new Error("--out takes a folder.");
    return { port: Number(port), out };
  } catch (error) {
    fail(2, error, USAGE);
  }
}

/** Whatever else is in the folder stays, and so does an `index.html` that is not the playground's. */
async function write(files: Map<string, Blob>, folder: string): Promise<void> {
  const index = Bun.file(join(folder, "index.html"));
  if ((await index.exists()) && !(await index.text()).includes('content="Marquetry playground"')) {
    fail(1, `${folder} already holds another site's index.html.`, "Give --out a folder of its own.");
  }
  try {
    for (const [name, content] of files) await Bun.write(join(folder, name), content);
  } catch (error) {
    fail(1, error, "Give --out a folder that you can write to.");
  }
  console.log(`Wrote ${files.size} files to ${folder}`);
}

function serve(files: Map<string, Blob>, port: number): void {
  const fetch = (request: Request): Response => {
    const file = files.get(new URL(request.url).pathname.slice(1) || "index.html");
    return file ? new Response(file) : new Response("Not found", { status: 404 });
  };
  try {
    const { url } = Bun.serve({ hostname: "127.0.0.1", port, fetch });
    console.log(`The playground is at ${url}`);
  } catch (error) {
    fail(1, error, "Choose another port with --port.");
  }
}

const { port, out } = readFlags();
const files = await buildPlayground();
if (out === undefined) serve(files, port);
else await write(files, out);
