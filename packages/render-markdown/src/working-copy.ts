/** Where things stand in the source. They are most of a tree's size, and writers only read them. */
const PLACES = new Set(["position", "markers"]);

/** A copy that writers may change. Unlike `structuredClone`, it shares its text and its places with the original. */
export function workingCopy<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(workingCopy) as Value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return structuredClone(value);
  const copy = { ...value } as Record<string, unknown>;
  for (const key of Object.keys(copy)) {
    if (!PLACES.has(key)) copy[key] = workingCopy(copy[key]);
  }
  return copy as Value;
}
