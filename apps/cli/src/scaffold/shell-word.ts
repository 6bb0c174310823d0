/** A path as it must be typed into a shell, for commands that we suggest. */
export function shellWord(path: string): string {
  return /^[\p{L}\p{N}_./:@+-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
