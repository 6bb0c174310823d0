import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { buildAssets } from "@marquetry/themes";

interface Asset {
  /** Holds a hash of the content, so that a browser may keep it for good. */
  path: string;
  type: string;
  content: string;
}

export type PageAssets = Record<"stylesheet" | "script" | "icon", Asset>;

let assets: Promise<PageAssets> | undefined;

/** Built for the first reader, so that the API and the operator's commands do not wait for it. */
export function pageAssets(): Promise<PageAssets> {
  assets ??= build();
  return assets;
}

async function build(): Promise<PageAssets> {
  const { css, js } = await buildAssets();
  return {
    stylesheet: asset("css", "text/css", css + readOwn("host.css")),
    script: asset("js", "text/javascript", js),
    icon: asset("svg", "image/svg+xml", readOwn("icon.svg")),
  };
}

function readOwn(name: string): string {
  return readFileSync(new URL(`assets/${name}`, import.meta.url), "utf8");
}

function asset(extension: string, type: string, content: string): Asset {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 12);
  return { path: `/assets/${hash}.${extension}`, type: `${type}; charset=utf-8`, content };
}
