import { convertIndexedToRgb, decode } from "fast-png";
import { type Paints, WIDE_FROM } from "./logo-ink.ts";

const MOST_SAMPLES = 10_000;
const LEAST_CLEAR = 0.1;

/** Counts a sample of the pixels by their rough colour. Undefined if the picture brings its own ground. */
export function pngPaints(bytes: Uint8Array): Paints | undefined {
  const image = decode(bytes);
  const { width, height, palette, depth } = image;
  const data = palette ? convertIndexedToRgb(image) : image.data;
  const channels = data.length / (width * height);
  if (channels !== 2 && channels !== 4) return undefined;

  const full = depth === 16 ? 65_535 : 255;
  const step = Math.ceil(Math.sqrt((width * height) / MOST_SAMPLES));
  const amounts = new Map<string, number>();
  let [samples, clear] = [0, 0];
  for (let y = 0; y < height; y += step) {
    for (let x = 0; x < width; x += step) {
      const level = (channel: number) =>
        Math.round(((data[(y * width + x) * channels + channel] ?? 0) / full) * 15);
      samples++;
      if (level(channels - 1) < 8) {
        clear++;
        continue;
      }
      const digits = (channels === 2 ? [0, 0, 0] : [0, 1, 2]).map((channel) => level(channel).toString(16));
      const color = `#${digits.join("")}`;
      amounts.set(color, (amounts.get(color) ?? 0) + 1);
    }
  }
  return clear / samples < LEAST_CLEAR ? undefined : { amounts, isWide: width / height >= WIDE_FROM };
}
