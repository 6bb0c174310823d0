const STEPS = 20;
const LUMINANCE_WEIGHTS = [0.2126, 0.7152, 0.0722];
/** WCAG's least contrast for ordinary text. */
const READABLE = 4.5;

export function isLight(color: string): boolean {
  return contrast(color, "#000000") > contrast(color, "#ffffff");
}

/** `from`, moved a share of the way to `to`. */
export function mixColors(from: string, to: string, share: number): string {
  const target = channelsOf(to);
  const mixed = channelsOf(from).map((value, index) => value + ((target[index] ?? 0) - value) * share);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

/** A colour, darkened or lightened just enough to be read on a background. */
export function readableOn(background: string, color: string, least = READABLE): string {
  const extreme = isLight(background) ? "#000000" : "#ffffff";
  for (let step = 0; step < STEPS; step++) {
    const candidate = mixColors(color, extreme, step / STEPS);
    if (contrast(candidate, background) >= least) return candidate;
  }
  return extreme;
}

function contrast(one: string, other: string): number {
  const ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminanceOf(color: string): number {
  return channelsOf(color)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
    .reduce((sum, value, index) => sum + value * (LUMINANCE_WEIGHTS[index] ?? 0), 0);
}

function channelsOf(color: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(color.slice(start, start + 2), 16));
}
