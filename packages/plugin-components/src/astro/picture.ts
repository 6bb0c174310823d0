import { imageSize } from "image-size";

/** The module of an imported picture: its address and size. An SVG is a component too, which `svg` makes. */
export function pictureModule(
  address: string,
  bytes: Uint8Array | undefined,
  svg: string | undefined,
): string {
  const facts = JSON.stringify({ src: address, ...sizeOf(bytes) });
  return svg
    ? `${svg}\nObject.assign(exports.default, ${facts}, { takesScope: true });`
    : `export default ${facts};`;
}

function sizeOf(bytes: Uint8Array | undefined): object {
  try {
    const { width, height, type } = imageSize(bytes ?? new Uint8Array());
    return { width, height, format: type };
  } catch {
    return {};
  }
}
