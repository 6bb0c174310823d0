/** Runs a program to its end and returns its standard output. A failure throws, with all that it printed. */
export async function run(command: string[], cwd: string): Promise<string> {
  const child = Bun.spawn(command, { cwd, stdin: "ignore", stdout: "pipe", stderr: "pipe" });
  const [status, stdout, stderr] = await Promise.all([
    child.exited,
    child.stdout.text(),
    child.stderr.text(),
  ]);
  if (status !== 0) throw new Error(`\`${command.join(" ")}\` failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}
