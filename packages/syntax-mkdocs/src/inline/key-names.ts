/** What a key's cap says, and the names that PyMdown gives the key. The first is the one that is written. */
const CAPS: Record<string, string> = {
  Ctrl: "ctrl control",
  Cmd: "cmd command",
  Option: "option opt",
  Win: "win windows",
  Fn: "fn function",
  AltGr: "altgr alt-graph",
  Enter: "enter return",
  Esc: "esc escape",
  Del: "del delete",
  Ins: "ins insert",
  Backspace: "backspace back bksp",
  Space: "space spc",
  Tab: "tab tabulator",
  "Back Tab": "backtab bktab",
  Menu: "menu context-menu apps",
  Up: "up arrow-up",
  Down: "down arrow-down",
  Left: "left arrow-left",
  Right: "right arrow-right",
  "Page Up": "page-up pg-up prior",
  "Page Down": "page-down page-dn pg-dn next",
  "Print Screen": "print-screen prtsc",
  "Left Button": "left-button lbutton",
  "Middle Button": "middle-button mbutton",
  "Right Button": "right-button rbutton",
  Play: "play media-play",
  Pause: "pause media-pause",
  Stop: "stop media-stop",
  Mute: "mute volume-mute",
  "\\": "backslash",
  "|": "bar pipe",
  "{": "brace-left open-brace",
  "}": "brace-right close-brace",
  "[": "bracket-left open-bracket",
  "]": "bracket-right close-bracket",
  ":": "colon",
  ",": "comma",
  '"': "double-quote dblquote",
  "=": "equal",
  "!": "exclam exclamation",
  "`": "grave grave-accent",
  ">": "greater greater-than gt",
  "<": "less less-than lt",
  "-": "minus hyphen",
  ".": "period",
  "+": "plus",
  "?": "question question-mark",
  ";": "semicolon",
  "'": "single-quote",
  "/": "slash",
  "~": "tilde",
  _: "underscore",
};

/** Keys whose cap is their name with capitals. */
const PLAIN =
  /^(?:[a-z\d]|f(?:1?\d|2[0-4])|alt|shift|meta|super|home|end|break|clear|eject|help|power|print|sleep|zoom|(?:caps|num|scroll)-lock|volume-(?:up|down)|browser-[a-z]+)$/;
const QUALIFIED = /^(?:(left|right)-|(num)-?)(.+)$/;

const BY_NAME = new Map(
  Object.entries(CAPS).flatMap(([cap, names]) => names.split(" ").map((name) => [name, cap] as const)),
);

export function capOf(name: string): string | undefined {
  const [, side, pad, key = ""] = QUALIFIED.exec(name) ?? [];
  const cap = plainCapOf(name);
  const inner = plainCapOf(key);
  return cap ?? (inner && `${capitalised(side ?? pad ?? "")} ${inner}`);
}

/** The name that reads back as exactly this cap, if there is one. */
export function nameOf(cap: string): string | undefined {
  const name = Object.hasOwn(CAPS, cap) ? CAPS[cap]?.split(" ")[0] : cap.toLowerCase().replaceAll(" ", "-");
  return name !== undefined && plainCapOf(name) === cap ? name : undefined;
}

function plainCapOf(name: string): string | undefined {
  return BY_NAME.get(name) ?? (PLAIN.test(name) ? capitalised(name) : undefined);
}

function capitalised(name: string): string {
  return name.replaceAll("-", " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
