import type { Release } from "./release.ts";

const PROGRAMS = {
  marquetry: "apps/cli/bin/marquetry.ts",
  "marquetry-guide-host": "apps/guide-host/bin/marquetry-guide-host.ts",
};

/** Every command that the help lists, with its flags, their short forms, and each `--flag=choice`. */
export function commandsOf(release: Release): Record<string, string[]> {
  const commands: Record<string, string[]> = {};
  function visit(name: string, program: string, path: string[]): void {
    const help = release.run([...path, "--help"], program);
    const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)(?: (\w+(?:\|\w+)+))?/gm)];
    commands[[name, ...path].join(" ")] = flags.flatMap(([, short, long = "", choices]) => [
      ...(short ? [short] : []),
      ...(choices ? choices.split("|").map((choice) => `${long}=${choice}`) : [long]),
    ]);
    const listed = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? "";
    for (const command of listed.match(/(?<=^ {2})[a-z-]+/gm) ?? [])
      if (command !== "help") visit(name, program, [...path, command]);
  }
  for (const [name, program] of Object.entries(PROGRAMS)) visit(name, program, []);
  return commands;
}
