import type { MovedProject } from "@marquetry/site-model";

const CUSTOM_CSS = "src/css/custom.css";
const SHADES = [
  ["dark", "black 10%"],
  ["darker", "black 15%"],
  ["darkest", "black 30%"],
  ["light", "white 10%"],
  ["lighter", "white 15%"],
  ["lightest", "white 30%"],
];

/** Prism's names for common languages that the theme does not load by itself. It stops at a name that it lacks. */
const GRAMMARS: Record<string, string> = {
  ...Object.fromEntries(
    `bash csharp dart diff docker elixir groovy haskell hcl http ini java lua makefile nginx perl php powershell
    protobuf r ruby scala scss toml zig`
      .split(/\s+/)
      .map((name) => [name, name]),
  ),
  sh: "bash",
  shell: "bash",
  cs: "csharp",
  dockerfile: "docker",
  rb: "ruby",
};

export function prismOf({ uses }: MovedProject): object | undefined {
  const needed = Object.entries(GRAMMARS).filter(([name]) => uses.has(`code:${name}`));
  const additionalLanguages = [...new Set(needed.map(([, grammar]) => grammar))];
  return needed.length > 0 ? { additionalLanguages } : undefined;
}

/** The theme's options. It writes the brand's colours. */
export function stylesOf({ settings: { color, color_dark }, write }: MovedProject): object | undefined {
  if (!color) return undefined;
  const dark = color_dark ?? `color-mix(in srgb, ${color}, white 40%)`;
  write(CUSTOM_CSS, `${ruleFor(":root", color)}\n${ruleFor("[data-theme='dark']", dark)}`);
  return { customCss: `./${CUSTOM_CSS}` };
}

function ruleFor(selector: string, color: string): string {
  const shades = SHADES.map(
    ([name, mix]) => `  --ifm-color-primary-${name}: color-mix(in srgb, var(--ifm-color-primary), ${mix});\n`,
  );
  return `${selector} {\n  --ifm-color-primary: ${color};\n${shades.join("")}}\n`;
}
