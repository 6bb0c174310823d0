import { posix } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import postcss, { type Root } from "postcss";
import nested from "postcss-nested";
import { parse } from "postcss-scss";
import { lightningCss } from "../built-in-styles.ts";
import { applySassVariables } from "./sass-variables.ts";

const IMPORTED = /^(?:url\(\s*)?["']?([^"')\s]+)["']?\)?\s*(?:(?:as|with|layer)\b.*)?$/s;

/** A stylesheet and the local ones that it imports, as flat CSS. Each node knows its file. */
export function readSheet(folder: SiteFolder, file: string): Root {
  const sheet = withImports(folder, file, new Set());
  sheet.walkComments((comment) => void comment.remove());
  applySassVariables(sheet);
  return postcss([nested()]).process(sheet, { from: undefined }).sync().root as Root;
}

/** The file in which a node was written. */
export function fileOf(node: postcss.Node): string {
  return node.raws.file ?? (node.parent ? fileOf(node.parent) : "");
}

function withImports(folder: SiteFolder, file: string, seen: Set<string>): Root {
  seen.add(file);
  const sheet = parseLeniently(folder.quiet().readText(file) ?? "", file);
  sheet.walk((node) => void Object.assign(node.raws, { file }));
  sheet.walkAtRules(/^(?:import|use|forward)$/, (rule) => {
    const imported = candidatesFor(IMPORTED.exec(rule.params)?.[1] ?? "", file).find((one) =>
      folder.has(one),
    );
    if (imported) rule.replaceWith(seen.has(imported) ? [] : withImports(folder, imported, seen).nodes);
  });
  return sheet;
}

function candidatesFor(name: string, importer: string): string[] {
  const path = posix.join(posix.dirname(importer), name);
  const partial = posix.join(posix.dirname(path), `_${posix.basename(path)}`);
  const spellings = [path, partial, `${path}/_index`].flatMap((stem) => [
    stem,
    `${stem}.scss`,
    `${stem}.css`,
  ]);
  return spellings.filter((one) => /\.s?css$/i.test(one));
}

/** A browser skips a faulty rule and reads on, so sites have them without knowing. */
function parseLeniently(text: string, file: string): Root {
  try {
    return /\.scss$/i.test(file) ? parse(text) : postcss.parse(text, { map: { prev: false } });
  } catch {
    const { code } = lightningCss().transform({
      filename: file,
      code: Buffer.from(text),
      errorRecovery: true,
    });
    return postcss.parse(code.toString(), { map: { prev: false } });
  }
}
