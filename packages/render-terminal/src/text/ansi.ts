import type { ColorDepth, TerminalOptions } from "../options.ts";
import type { TerminalTheme } from "../themes/theme.ts";
import type { Color, Line, Style } from "./spans.ts";

interface Accent {
  slot: keyof TerminalTheme["palette"];
  /** Its code among the terminal's own sixteen. */
  basic: number;
  /** For when there is no theme: a middle tone, which reads on black and on white. */
  neutral: string;
}

const ACCENTS: Record<Color, Accent> = {
  red: { slot: "base08", basic: 31, neutral: "#e5484d" },
  orange: { slot: "base09", basic: 33, neutral: "#d1660f" },
  yellow: { slot: "base0A", basic: 33, neutral: "#ab7d00" },
  green: { slot: "base0B", basic: 32, neutral: "#2c974b" },
  cyan: { slot: "base0C", basic: 36, neutral: "#12919e" },
  blue: { slot: "base0D", basic: 34, neutral: "#3b82e6" },
  purple: { slot: "base0E", basic: 35, neutral: "#a065e0" },
};

const ATTRIBUTES = [
  ["bold", 1],
  ["dim", 2],
  ["italic", 3],
  ["underline", 4],
  ["inverse", 7],
  ["strike", 9],
] as const;
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** The function that writes a line. Each line closes its styles and links, so any can be shown alone. */
export function lineWriter({ colors = "none", theme, hyperlinks }: TerminalOptions): (line: Line) => string {
  const colorCodes = new Map(
    Object.entries(ACCENTS).map(([name, accent]) => [name, colorCode(accent, colors, theme)]),
  );

  function codesOf(style: Style): string {
    if (colors === "none") return "";
    const attributes = ATTRIBUTES.filter(([name]) => style[name]).map(([, code]) => code);
    return [...attributes, ...(style.color ? [colorCodes.get(style.color)] : [])].join(";");
  }

  return (line) => {
    const runs: { text: string; codes: string; link?: string }[] = [];
    for (const { text, style, graphic } of line) {
      const run = { text: graphic ?? text, codes: codesOf(style), link: hyperlinks ? style.link : undefined };
      const last = runs.at(-1);
      if (last && last.codes === run.codes && last.link === run.link) last.text += run.text;
      else if (run.text) runs.push(run);
    }
    const written = runs.map(({ text, codes, link }) => {
      const painted = codes ? `\x1b[${codes}m${text}\x1b[0m` : text;
      return link ? `\x1b]8;;${asciiAddress(link)}\x1b\\${painted}\x1b]8;;\x1b\\` : painted;
    });
    return written.join("").trimEnd();
  };
}

function colorCode(accent: Accent, colors: ColorDepth, theme: TerminalTheme | undefined): string {
  if (colors === "ansi16") return String(accent.basic);
  const hex = theme?.palette[accent.slot] ?? accent.neutral;
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  if (colors === "truecolor") return `38;2;${channels.join(";")}`;
  return `38;5;${16 + channels.reduce((index, channel) => index * 6 + nearestLevel(channel), 0)}`;
}

function nearestLevel(channel: number): number {
  const distances = CUBE_LEVELS.map((level) => Math.abs(level - channel));
  return distances.indexOf(Math.min(...distances));
}

/** Nothing in an address may end the sequence that carries it. */
function asciiAddress(address: string): string {
  const escaped = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return address.replace(/[^!-~]+/g, (run) => Array.from(new TextEncoder().encode(run), escaped).join(""));
}
