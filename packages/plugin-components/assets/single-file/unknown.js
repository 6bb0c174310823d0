/** What a package would have given shows as a mark with this character in it. */
const MARK = "\ufdd0";

export const isUnknown = (value) =>
  (typeof value === "function" || typeof value === "string") && `${value}`.includes(MARK);

/** The value itself. One that only a package could tell is never guessed, so the drawing fails. */
export function known(value) {
  if (!isUnknown(value)) return value;
  throw Object.assign(new Error("A value is unknown"), { unknown: value });
}
