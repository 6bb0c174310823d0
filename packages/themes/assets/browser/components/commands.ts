/** Languages of transcripts, in which any line may be the first with a prompt. */
const TRANSCRIPT =
  /^(console|terminal|(sh|shell|bash|zsh|ps1?|pwsh|powershell)-?session|pycon|doscon|ps1con)$/;
/** Languages of scripts, which are transcripts only if they begin with a prompt. */
const SCRIPT =
  /^((ba|z|k|fi|pw)?sh|shell(script)?|powershell|ps1?|cmd|bat(ch)?|dos|py(thon)?3?|te?xt|plain(text)?)$/;

interface Shell {
  prompt: RegExp;
  /** What the shell shows before the next line of a command. */
  secondPrompt: RegExp;
  /** Whether a command goes on in the next line. */
  isUnfinished(command: string, next: string): boolean;
}

const unix = (prompt: RegExp): Shell => ({
  prompt,
  secondPrompt: /^>( |$)/,
  isUnfinished: isUnfinishedInUnix,
});
const windows = (prompt: RegExp): Shell => ({
  prompt,
  secondPrompt: /^>>( |$)/,
  isUnfinished: (command, next) => /[`^|]$/.test(command) || /^>>( |$)/.test(next),
});

/** Such as `$`, `(venv) $`, `~/app $` and `me@host:~#`. */
const UNIX = unix(/^\s*(\(\S+\) ?)?((\[?[\w.-]+@[\w.-]+[^$#%]{0,80})[$#%]|(~\S* ?)?[$❯➜])( +|$)/);
const WINDOWS = windows(/^\s*(\(\S+\) )?(PS( [^>]*)?>|[A-Z]:\\[^>]*>) */);
const PYTHON: Shell = {
  prompt: /^>>>( |$)/,
  secondPrompt: /^\.\.\.( |$)/,
  isUnfinished: (_, next) => /^\.\.\.( |$)/.test(next),
};
/** These also begin comments and output, so they count only in the first line. */
const DOUBTFUL = [
  unix(/^% +/),
  windows(/^> +/),
  unix(/^# +(?=[./]+\w|(apk|apt|apt-get|chmod|chown|dnf|emerge|mount|pacman|pkg|systemctl|yum|zypper) )/),
];

/** The commands of a transcript, without prompts and output. Any other code stays as it is. */
export function commandsIn(code: string, lang: string, isInTerminal: boolean): string {
  const lines = code.split("\n");
  const shells = shellsOf(lines, lang.toLowerCase(), isInTerminal);
  const commands: string[] = [];
  for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
    const shell = shells.find(({ prompt }) => prompt.test(line));
    if (!shell) continue;
    let command = line.replace(shell.prompt, "");
    while (lines[0] !== undefined && shell.isUnfinished(command, lines[0])) {
      if (shell.prompt.test(lines[0]) && !command.includes("<<")) break;
      command += `\n${lines.shift()?.replace(shell.secondPrompt, "")}`;
    }
    commands.push(command);
  }
  return commands.join("\n").trim() || code;
}

function shellsOf(lines: string[], lang: string, isInTerminal: boolean): Shell[] {
  const isTranscript = isInTerminal || TRANSCRIPT.test(lang);
  if (!isTranscript && !SCRIPT.test(lang)) return [];
  const opening = lines.filter((line) => !/^\s*(#|\/\/|$)/.test(line)).slice(0, 1);
  const telling = isTranscript ? lines : opening;
  const certain = [UNIX, WINDOWS, PYTHON];
  if (certain.some(({ prompt }) => telling.some((line) => prompt.test(line)))) return certain;
  const isProse = !isTranscript && /^(te?xt|plain|py)/.test(lang);
  return isProse ? [] : DOUBTFUL.filter(({ prompt }) => prompt.test(lines[0] ?? ""));
}

function isUnfinishedInUnix(command: string): boolean {
  const ending = /(?<!<)<<-? *["']?([A-Za-z_]\w*)/.exec(command)?.[1];
  if (ending) return command.split("\n").at(-1)?.trim() !== ending;
  const bare = command.replace(/\\.|'[^']*'|"(\\[\s\S]|[^"\\])*"|(^|\s)#.*/g, "_");
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  const opened = count(/[({]|(^|[;\n])\s*(for|while|until|if|case)\s/g);
  const closed = count(/[)}]|[;\n]\s*(done|fi|esac)\b/g);
  return /["']|(\\|\||&&) *$/.test(bare) || opened > closed;
}
