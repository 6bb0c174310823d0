import { statSync } from "node:fs";
import { join } from "node:path";
import { escapeHtml } from "@marquetry/core/kit";
import type { Engine } from "./engines.ts";

const PLUGIN = join(import.meta.dir, "../../packages/plugin-pagefind");

interface Result {
  data(): Promise<{ raw_url: string }>;
}

/** Pagefind, with each of our sections as a document of its own. */
export const pagefind: Engine = async (pages, folder) => {
  const [site, out] = [join(folder, "sections"), join(folder, "pagefind")];
  const hrefs: string[] = [];
  for (const { url, title, sections } of pages) {
    for (const [anchor, heading, text] of sections) {
      const body = `<h1>${escapeHtml(heading)}</h1><h4>${escapeHtml(title)}</h4><p>${escapeHtml(text)}</p>`;
      await Bun.write(join(site, `${hrefs.length}.html`), `<html lang="en"><body>${body}</body></html>`);
      hrefs.push(`${url}#${anchor}`);
    }
  }
  const command = join(Bun.resolveSync("pagefind", PLUGIN), "../runner/bin.cjs");
  const run = Bun.spawnSync([
    process.execPath,
    command,
    `--site=${site}`,
    `--output-path=${out}`,
    "--silent",
  ]);
  if (!run.success) throw new Error(`Pagefind failed: ${run.stderr}`);
  const library = await import(join(out, "pagefind.js"));

  async function ask(query: string): Promise<{ hrefs: string[]; bytes: number }> {
    let bytes = statSync(join(out, "pagefind.js")).size;
    const server = Bun.serve({
      hostname: "127.0.0.1",
      port: 0,
      fetch(request) {
        const file = Bun.file(join(out, new URL(request.url).pathname));
        bytes += file.size;
        return new Response(file);
      },
    });
    try {
      await library.destroy();
      await library.options({ basePath: server.url.href, baseUrl: "/", language: "en" });
      const { results }: { results: Result[] } = await library.search(query);
      const shown = await Promise.all(results.slice(0, 8).map((result) => result.data()));
      return { hrefs: shown.map(({ raw_url }) => hrefs[Number.parseInt(raw_url.slice(1), 10)] ?? ""), bytes };
    } finally {
      await server.stop(true);
    }
  }
  return { cpuSeconds: Number(run.resourceUsage.cpuTime.total) / 1e6, ask };
};
