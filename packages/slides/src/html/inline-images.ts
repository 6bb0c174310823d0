import { readFileSync } from "node:fs";
import type { Diagnostic, Point, Problem } from "@marquetry/core";
import { diagnose, percentDecoded } from "@marquetry/core/kit";
import { isUrl, localFile } from "../images/local-file.ts";

interface ImagePlace {
  /** The folder from which its address counts. */
  folder: string;
  file: string | undefined;
  at: Pick<Point, "line" | "column">;
}

export interface ImageInliner {
  /** A local image as a `data:` address. Any other address comes back as it is, and is reported once. */
  inline(address: string, place: ImagePlace): string;
  diagnostics: Diagnostic[];
}

export function imageInliner(): ImageInliner {
  const diagnostics: Diagnostic[] = [];
  const reported = new Set<string>();

  function inline(address: string, { folder, file, at }: ImagePlace): string {
    if (/^data:/i.test(address)) return address;
    const path = localFile(address, folder);
    const data = path && dataAddress(path);
    if (data) return data;
    const name = percentDecoded(address);
    if (!reported.has(name)) diagnostics.push(diagnose(problemWith(name), file, at));
    reported.add(name);
    return address;
  }
  return { inline, diagnostics };
}

function dataAddress(path: string): string | undefined {
  const { type } = Bun.file(path.toLowerCase());
  if (!type.startsWith("image/")) return undefined;
  try {
    return `data:${type};base64,${readFileSync(path).toString("base64")}`;
  } catch {
    return undefined;
  }
}

function problemWith(address: string): Problem {
  if (isUrl(address)) {
    return {
      id: "image-remote",
      severity: "info",
      message: `The image ${address} is not in the page: the browser will fetch it.`,
      hint: "To show it offline, save it beside the deck and use its path.",
    };
  }
  return {
    id: "image-missing",
    message: `There is no readable image at ${address}, so it is not in the page.`,
    hint: "Give its path from the deck's folder.",
  };
}
