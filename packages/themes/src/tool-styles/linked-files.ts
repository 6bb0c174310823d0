import { posix } from "node:path";
import type { OutputFile, SiteFile, SiteFolder } from "@marquetry/site-model";
import { isExternal, namedByContent, splitAddress } from "@marquetry/source-kit";
import type { Root } from "postcss";
import { fileOf } from "./read-sheet.ts";

const URL_CALL = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)/gi;
/** How bundlers name the top of the site's folder. */
const ALIAS = /^(?:[~@]\w*\/|~@\w+\/|\/)/;

/** Copies the files that `url()` names. Fonts from other hosts, and what names only missing files, are left out. */
export function copyLinkedFiles(sheet: Root, published: SiteFile[], folder: SiteFolder): OutputFile[] {
  const copies = new Map<string, OutputFile>();

  function copyOf(address: string, from: string): string | undefined {
    const { path, suffix } = splitAddress(address);
    const beside = posix.join(posix.dirname(from), path);
    const served = published.find(({ url }) => url === posix.join("/", path))?.file;
    const places = path.startsWith("/") ? [served] : [beside, served];
    const file = [...places, path.replace(ALIAS, "")].find((one) => one && folder.has(one));
    if (!file) return undefined;
    const copy = namedByContent(posix.basename(file).replace(/[^\w.-]/g, "-"), folder.readNamed(file) ?? "");
    copies.set(copy.url, copy);
    return posix.basename(copy.url) + suffix;
  }

  sheet.walkDecls((declaration) => {
    const { parent } = declaration;
    const isFont = parent?.type === "atrule" && /^font-face$/i.test(parent.name);
    let [named, found] = [0, 0];
    declaration.value = declaration.value.replace(URL_CALL, (whole, double, single, bare) => {
      const address: string = double ?? single ?? bare;
      const stays = /^(?:data:|#)/i.test(address) || (isExternal(address) && !isFont);
      const copy = stays || isExternal(address) ? undefined : copyOf(address, fileOf(declaration));
      named++;
      if (stays || copy) found++;
      return stays ? whole : `url(${JSON.stringify(copy ?? "data:,")})`;
    });
    if (named > 0 && found === 0) (isFont ? parent : declaration).remove();
  });
  return [...copies.values()];
}
