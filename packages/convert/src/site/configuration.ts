import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { decode } from "@marquetry/core/kit";
import { encodeLike } from "@marquetry/file-kit";
import { nearestSite } from "@marquetry/site/project";
import type { ConvertedFile } from "../pages/convert-files.ts";
import { withKeys } from "./with-keys.ts";

const NAME = "marquetry.toml";

/** A site's `marquetry.toml`, from the working directory. It may not exist. */
export function configurationIn(root: string): string {
  const name = readdirSync(root).findLast((one) => one.toLowerCase() === NAME);
  return relative(".", join(root, name ?? NAME));
}

/** A `marquetry.toml` with these keys, as it is on the disk or else as the conversion leaves it. */
export function configurationWith(
  file: string,
  keys: Record<string, string>,
  converted: ConvertedFile[],
): ConvertedFile {
  const followed = converted.find((one) => resolve(one.file) === resolve(file));
  const before = followed?.bytes ?? (existsSync(file) ? readFileSync(file) : new Uint8Array());
  const { bytes } = encodeLike(withKeys(decode(before).text ?? "", keys), before, file);
  return { file, newFile: file, bytes, isChanged: true };
}

/** Each `marquetry.toml` that would have a copy's pages read in their old dialect, with the new one. */
export function withNewDialect(navigation: ConvertedFile[], copied: string[], to: string): ConvertedFile[] {
  if (to === "json") return [];
  return [...navigation.map(({ file }) => file), ...copied]
    .filter((file) => basename(file).toLowerCase() === NAME)
    .filter((file) => {
      const site = nearestSite(dirname(file));
      return (site?.pageDialect ?? site?.dialect ?? to) !== to;
    })
    .map((file) => configurationWith(file, { dialect: to }, navigation));
}
