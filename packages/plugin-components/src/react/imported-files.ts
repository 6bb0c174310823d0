import { posix } from "node:path";
import type { RoutedModel } from "@marquetry/site-model";

const MEDIA = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|mp4|webm|mp3|wav|pdf|zip)$/i;
/** An imported file is its path between these two, until it is known which page shows it. */
const MARKED = /\ue002([^\ue003]*)\ue003/g;

/** The module that a picture or a download stands for. An SVG is a component too. */
export function mediaModule(file: string, read: () => string): string | undefined {
  if (!MEDIA.test(file)) return undefined;
  const address = JSON.stringify(`\ue002${file}\ue003`);
  const svg = /\.svg$/i.test(file) ? /<svg\b([^>]*)>([\s\S]*)<\/svg>/.exec(read()) : null;
  if (!svg)
    return `module.exports = Object.assign(new String(${address}), { __esModule: true, default: ${address} });`;
  const [, written = "", __html] = svg;
  const attributes = [...written.matchAll(/([\w:-]+)=(["'])(.*?)\2/gs)].map(([, name, , value]) => [
    name,
    value,
  ]);
  const props = JSON.stringify({ ...Object.fromEntries(attributes), dangerouslySetInnerHTML: { __html } });
  return [
    `const Drawing = ({ title, ...props }) => <svg {...${props}} aria-label={title} {...props} />;`,
    `export default Object.assign(Drawing, { address: ${address}, toString: () => ${address} });`,
  ].join("\n");
}

/** Gives each imported file in a drawing's JSON its address from the file `from`. */
export function withAddresses(json: string, from: string, { files }: RoutedModel): string {
  return json.replace(MARKED, (_marked, file: string) => {
    const url = files.find((one) => one.file === file && !one.onlyIfLinked)?.url;
    return url ?? `./${posix.relative(posix.dirname(`/${from}`), `/${file}`)}`;
  });
}
