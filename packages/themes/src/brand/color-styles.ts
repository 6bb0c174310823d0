import type { SiteFolder, SiteModel, SiteSettings } from "@marquetry/site-model";
import { OWN_CONFIGURATION, reportAtKey, reportAtLine } from "@marquetry/source-kit";
import { builtInStyles } from "../built-in-styles.ts";
import { DEFAULT_THEME } from "../catalog.ts";
import { hexOf, readColor, type Scheme } from "./colors.ts";
import { deepShade, type Grounds, paleShade, readableShade, TINT } from "./shades.ts";

export type BrandColors = Pick<SiteSettings, "color" | "color_dark">;

/** The tokens that give a theme the site's colour. Undefined if it has none. */
export function colorStyles({ color, color_dark }: BrandColors, themeCss: string): string | undefined {
  const read = (scheme: Scheme, ...choices: (string | undefined)[]) =>
    choices.map((written) => (written ? readColor(written, scheme) : undefined)).find(Boolean);
  const [light, dark] = [read("light", color, color_dark), read("dark", color_dark, color)];
  if (!light || !dark) return undefined;

  const [deep, pale] = [deepShade(light), paleShade(light)];
  const [onLight, onDark] = [groundsOf(themeCss, "light"), groundsOf(themeCss, "dark")];
  if (/-bg:\s*var\(--mq-brand-pale/.test(themeCss)) onLight.plain.push(pale);
  if (/-bg:\s*var\(--mq-brand-deep/.test(themeCss)) onDark.tinted.push(deep);
  const tokens = {
    primary: `light-dark(${readableShade(light, "light", onLight)},${readableShade(dark, "dark", onDark)})`,
    brand: `light-dark(${hexOf(light)},${hexOf(dark)})`,
    // Tints behind coloured code, which black or white would make too strong.
    "brand-middle": hexOf({ ...light, l: 0.65 }),
    "brand-deep": deep,
    "brand-pale": pale,
    "brand-tint": `color-mix(in srgb,var(--mq-primary) ${TINT * 100}%,var(--mq-background))`,
  };
  const declarations = Object.entries(tokens).map(([name, value]) => `--mq-${name}:${value}`);
  return `@layer mq-brand{:root{${declarations.join(";")}}}`;
}

function groundsOf(themeCss: string, scheme: Scheme): Grounds {
  const tokenIn = (css: string, name: string) =>
    readColor(new RegExp(`--mq-${name}:([^;}]+)`).exec(css)?.[1] ?? "", scheme);
  const groundOf = (name: string): string[] => {
    const color = tokenIn(themeCss, name) ?? tokenIn(builtInStyles(`themes/${DEFAULT_THEME}`), name);
    return color ? [hexOf(color)] : [];
  };
  return { plain: groundOf("surface-alt"), tinted: ["background", "surface"].flatMap(groundOf) };
}

/** Reports each colour that cannot be read, where it is written. */
export function checkColors({ settings, toolStyles }: SiteModel, folder: SiteFolder): void {
  for (const key of ["color", "color_dark"] as const) {
    const written = settings[key];
    if (!written || readColor(written)) continue;
    const problem = {
      id: "color-invalid",
      message: `\`${key}\` is \`${written}\`, which is not a colour that can be seen, so it is not used.`,
      hint: "Write it as in CSS, such as `#b4532a`, `teal` or `oklch(55% 0.14 40)`.",
    };
    const hasIt = (file: string) => folder.has(file) && folder.quiet().readText(file)?.includes(written);
    if (hasIt(folder.find(OWN_CONFIGURATION) ?? OWN_CONFIGURATION)) {
      reportAtKey(folder, key, problem);
    } else {
      const file = toolStyles?.files.find(hasIt) ?? ".";
      reportAtLine(folder, file, (line) => line.includes(written), { ...problem, severity: "info" });
    }
  }
}
