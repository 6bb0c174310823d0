/** `NewIn`, `new_in` and `new-in` are one component. */
export function componentNameOf(written: string): string {
  return written.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[_. ]/g, "-").toLowerCase();
}
