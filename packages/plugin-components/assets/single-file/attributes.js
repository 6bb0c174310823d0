// The forms of `class` and `style` that Vue and Astro share.

export function classText(value) {
  if (Array.isArray(value) || value instanceof Set)
    return [...value].map(classText).filter(Boolean).join(" ");
  if (typeof value !== "object" || value === null) return value && value !== true ? String(value) : "";
  return classText(Object.keys(value).filter((name) => value[name]));
}

export function styleText(value) {
  if (Array.isArray(value)) return value.map(styleText).filter(Boolean).join(";");
  if (typeof value !== "object" || value === null) return value ? String(value).replace(/[;\s]+$/, "") : "";
  const dashed = (name) => (name.startsWith("--") ? name : name.replace(/[A-Z]/g, "-$&").toLowerCase());
  return Object.entries(value)
    .filter(([, member]) => member === 0 || member)
    .map(([name, member]) => `${dashed(name)}:${member}`)
    .join(";");
}
