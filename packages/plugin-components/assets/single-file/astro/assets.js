// Stands for `astro:assets`. A picture is published as it is.
import { createElement } from "react";

const addressOf = (source) => source?.src ?? source?.default?.src ?? source;

export function Image({ src, alt, width, height, title, id, class: names, style }) {
  const ratio = src?.width / src?.height || undefined;
  const shownWidth = width ?? (height && ratio ? Math.round(height * ratio) : src?.width);
  const shownHeight = height ?? (shownWidth && ratio ? Math.round(shownWidth / ratio) : undefined);
  const sizes = { width: shownWidth, height: shownHeight };
  return createElement("img", { src: addressOf(src), alt, ...sizes, title, id, class: names, style });
}
Image.takesScope = true;

export const Picture = Image;
export const getImage = async ({ src, ...attributes }) => ({ src: addressOf(src), attributes });
