/** Runs a program to its end and returns its standard output. A failure throws, with all that it printed. */
export async function run(command: string[], cwd: string): Promise<string> {
  const { exitCode, stdout, stderr } = await Bun.$`${command}`.cwd(cwd).quiet().nothrow();
  if (exitCode !== 0) throw new Error(`\`${command.join(" ")}\` failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout.toString();
}
