import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { FrameworkContext } from "../drawing/framework.ts";

const GUEST = fileURLToPath(new URL("../../assets/single-file/", import.meta.url));
export const PICTURE = /\.(png|jpe?g|gif|webp|avif|svg)$/i;

/** The name by which the sandbox knows a file of `assets/single-file`. */
export const guestName = (file: string): string => `marquetry:${file}`;

/** The shared files of `assets/single-file` and those of one folder, and `names` for some of them, as packages. */
export function guestPackages(folder: string, names: Record<string, string>): Record<string, string> {
  const files = ["", `${folder}/`].flatMap((path) => readdirSync(GUEST + path).map((name) => path + name));
  const entries = [
    ...files.filter((file) => file.endsWith(".js")).map((file) => [guestName(file), file] as const),
    ...Object.entries(names),
  ];
  const named = new Map(entries.map(([name, file]) => [file, name]));
  const codeOf = (file: string): string =>
    readFileSync(GUEST + file, "utf8").replace(/(?<=from ")\.[^"]+/g, (path) => {
      const target = posix.join(posix.dirname(file), path);
      return named.get(target) ?? path;
    });
  return Object.fromEntries([...named].map(([file, name]) => [name, codeOf(file)]));
}

/** Code in which Vite's `import.meta.glob` works. */
export function withGlob(code: string): string {
  const globber = `__import(${JSON.stringify(guestName("glob.js"))}).globber(__dirname, __import)`;
  return code.replace(/\bimport\.meta\.glob\b/g, globber);
}

/** Where a page finds an imported picture. One that the site does not publish is its own address. */
export function pictureAddress({ site, folder }: FrameworkContext, file: string): string {
  const url = site.files.find((one) => one.file === file)?.url;
  if (url !== undefined) return encodeURI(url);
  const type = PICTURE.exec(file)?.[1]?.toLowerCase().replace("jpg", "jpeg").replace("svg", "svg+xml");
  return `data:image/${type};base64,${Buffer.from(folder.readNamed(file) ?? []).toString("base64")}`;
}
