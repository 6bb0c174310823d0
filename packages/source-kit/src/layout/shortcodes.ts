import type { SiteFolder } from "@marquetry/site-model";
import type { ShortcodeTemplate } from "@marquetry/syntax-shortcodes";
import { checkTemplate } from "@marquetry/syntax-shortcodes";

const TEMPLATE = /^([A-Za-z_-][\w-]*)\.html$/i;

/** Reads and checks the wanted `<name>.html` files directly in `directory`, which ends in a slash. */
export function readShortcodes(
  folder: SiteFolder,
  directory: string,
  isWanted: (name: string) => boolean = () => true,
): ShortcodeTemplate[] {
  return folder.list(directory).flatMap((file) => {
    const name = TEMPLATE.exec(file.slice(directory.length))?.[1];
    const text = name && isWanted(name) ? folder.readText(file) : undefined;
    if (name === undefined || text === undefined) return [];
    const template = { name, file, text };
    folder.diagnostics.push(...checkTemplate(template));
    return [template];
  });
}
