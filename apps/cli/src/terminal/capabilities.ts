import type { ColorDepth } from "@marquetry/render-terminal";
import { UsageError } from "../arguments/usage-error.ts";
import { type OutputStream, stdout } from "./streams.ts";

type Environment = NodeJS.ProcessEnv;

interface Capabilities {
  width: number;
  colors: ColorDepth;
  hyperlinks: boolean;
}

const WIDTH = { least: 10, unknown: 80, readable: 120, most: 1000 };
const FORCED_DEPTHS: Record<string, ColorDepth> = { 0: "none", false: "none", 2: "ansi256", 3: "truecolor" };
const MODERN_TERM = /kitty|ghostty|alacritty|wezterm|foot/;
const LINKING_PROGRAMS = ["iTerm.app", "WezTerm", "vscode", "ghostty", "Hyper"];
/** Version 0.50 brought links. */
const LINKING_VTE = 5000;

/** What a stream can show, from the stream itself, the environment and `--width`. */
export function terminalOptions(
  stream: OutputStream,
  flags: { width?: string; [flag: string]: unknown },
  env: Environment = process.env,
): Capabilities {
  return {
    width: flags.width === undefined ? widthOf(stream, env) : widthFrom(flags.width),
    colors: colorsOf(stream, env),
    hyperlinks: hasHyperlinks(stream, env),
  };
}

function widthFrom(flag: string): number {
  const width = Number(flag);
  if (/^\d+$/.test(flag) && width >= WIDTH.least && width <= WIDTH.most) return width;
  throw new UsageError(
    `--width cannot be "${flag}".`,
    `Give a number of columns from ${WIDTH.least} to ${WIDTH.most}.`,
  );
}

function widthOf(stream: OutputStream, env: Environment): number {
  const window = stream === stdout ? process.stdout : process.stderr;
  const columns = (stream.isTerminal && window.columns) || Number(env.COLUMNS);
  return columns >= 1 ? Math.min(Math.floor(columns), WIDTH.readable) : WIDTH.unknown;
}

function colorsOf(stream: OutputStream, env: Environment): ColorDepth {
  const { FORCE_COLOR: forced, NO_COLOR, TERM = "", COLORTERM = "" } = env;
  if (forced) return FORCED_DEPTHS[forced] ?? "ansi16";
  if (NO_COLOR || !stream.isInteractive) return "none";
  if (/^(?:truecolor|24bit)$/.test(COLORTERM) || MODERN_TERM.test(TERM) || env.WT_SESSION) return "truecolor";
  return TERM.includes("256") ? "ansi256" : "ansi16";
}

/** A terminal that ignores links would hide their addresses, so only those known to have them get them. */
function hasHyperlinks(stream: OutputStream, env: Environment): boolean {
  const { FORCE_HYPERLINK: forced, TERM = "", TERM_PROGRAM = "" } = env;
  if (forced) return forced !== "0";
  if (!stream.isInteractive || env.NO_COLOR || env.TMUX || /^(?:screen|tmux)/.test(TERM)) return false;
  return (
    MODERN_TERM.test(TERM) ||
    LINKING_PROGRAMS.includes(TERM_PROGRAM) ||
    Number(env.VTE_VERSION) >= LINKING_VTE ||
    Boolean(env.WT_SESSION)
  );
}
