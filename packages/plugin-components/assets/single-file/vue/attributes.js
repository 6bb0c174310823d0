import { classText, styleText } from "../attributes.js";

export const camelize = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
export const capitalize = (name) => name.charAt(0).toUpperCase() + name.slice(1);

export function mergeProps(...tables) {
  const merged = {};
  for (const [key, value] of tables.flatMap((table) => Object.entries(table ?? {}))) {
    if (key === "class") merged.class = classText([merged.class, value]);
    else if (key === "style") merged.style = styleText([merged.style, value]);
    else merged[key] = value;
  }
  return merged;
}

/** Parts what a component was given into the props that it declares, with their defaults, and the rest. */
export function splitProps(declared, given) {
  const rules = declaredProps(declared);
  const props = {};
  const attrs = {};
  for (const [key, value] of Object.entries(given ?? {})) {
    if (Object.hasOwn(rules, camelize(key))) props[camelize(key)] = value;
    else if (key !== "key" && key !== "ref") attrs[key] = value;
  }
  for (const [name, rule] of Object.entries(rules)) props[name] = settled(props[name], rule, props);
  return { props, attrs };
}

export function declaredProps(declared) {
  const entries = Array.isArray(declared)
    ? declared.map((name) => [name, {}])
    : Object.entries(declared ?? {});
  const ruleOf = (rule) => (typeof rule === "function" || Array.isArray(rule) ? { type: rule } : { ...rule });
  return Object.fromEntries(entries.map(([name, rule]) => [camelize(name), ruleOf(rule)]));
}

function settled(value, rule, props) {
  const types = [rule.type].flat();
  if (value === undefined && "default" in rule)
    return typeof rule.default === "function" && rule.type !== Function ? rule.default(props) : rule.default;
  if (!types.includes(Boolean)) return value;
  const isTextFirst = types.includes(String) && types.indexOf(String) < types.indexOf(Boolean);
  return value === "" && !isTextFirst ? true : (value ?? false);
}
