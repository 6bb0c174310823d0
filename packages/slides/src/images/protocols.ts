export type Protocol = "kitty" | "iterm2";

export interface Cells {
  columns: number;
  rows: number;
}

const KITTY_CHUNK = 4096;

/** The graphics protocol of the terminal that these environment variables describe. */
export function imageProtocol(env: Record<string, string | undefined>): Protocol | undefined {
  const { TERM = "", TERM_PROGRAM = "" } = env;
  // A multiplexer inherits the variables of the terminal around it, but does not pass images on.
  if (env.TMUX || env.STY || env.ZELLIJ || /^(?:tmux|screen|dumb)/.test(TERM)) return undefined;
  if (/kitty|ghostty/.test(TERM) || TERM_PROGRAM === "ghostty") return "kitty";
  if (["iTerm.app", "WezTerm", "mintty"].includes(TERM_PROGRAM) || TERM === "wezterm") return "iterm2";
  // Unlike TERM_PROGRAM, this one survives ssh.
  return !TERM_PROGRAM && env.LC_TERMINAL === "iTerm2" ? "iterm2" : undefined;
}

/** Removes the images on the screen. iTerm2's go with the text that is written over them. */
export function clearImages(protocol: Protocol | undefined): string {
  return protocol === "kitty" ? "\x1b_Ga=d,d=A,q=2\x1b\\" : "";
}

/** Draws a PNG at the cursor, which stays where it is. */
export function kittyImage(png: Buffer, { columns, rows }: Cells): string {
  const data = png.toString("base64");
  let sequence = "";
  for (let start = 0; start < data.length; start += KITTY_CHUNK) {
    const end = start + KITTY_CHUNK;
    const keys = start === 0 ? `a=T,f=100,C=1,c=${columns},r=${rows},` : "";
    // Without q=2 the terminal's answer would arrive as key presses.
    sequence += `\x1b_G${keys}q=2,m=${end < data.length ? 1 : 0};${data.slice(start, end)}\x1b\\`;
  }
  return sequence;
}

/** Draws an image file at the cursor, and puts the cursor back. */
export function iterm2Image(file: Buffer, { columns, rows }: Cells): string {
  const keys = `inline=1;size=${file.length};width=${columns};height=${rows};preserveAspectRatio=1`;
  return `\x1b7\x1b]1337;File=${keys}:${file.toString("base64")}\x07\x1b8`;
}
