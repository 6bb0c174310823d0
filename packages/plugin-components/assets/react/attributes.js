const NAMES = { className: "class", htmlFor: "for", defaultValue: "value", defaultChecked: "checked" };
const ONLY_FOR_REACT = /^(?:on[A-Z]|(?:children|ref|key|noZoom|dangerouslySetInnerHTML)$|suppress)/;
/** SVG's presentation attributes, which React spells without their hyphens. */
const HYPHENATED = /^(?:stroke|fill|clip(?=Path$|Rule)|stop|font|text(?=Anchor)|dominant)[A-Z]/;
const UNITLESS =
  /^(?:--|opacity|zIndex|order|zoom|scale|lineHeight|fontWeight|flex(?!Basis)|aspectRatio|grid[RC])/;

const hyphenate = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const isAbsent = (value) => value == null || value === false;

/** An element's props as HTML spells them. `isKnown` turns away what only a package could tell. */
export function attributesOf(props, isKnown) {
  const attributes = {};
  for (const [name, given] of Object.entries(props)) {
    // An imported SVG is a component, and also the address of its file.
    const value = typeof given?.address === "string" ? given.address : given;
    if (ONLY_FOR_REACT.test(name) || value == null || !isKnown(value) || typeof value === "function")
      continue;
    const isWorded = /^(?:aria|data)-/.test(name);
    if (value === false && !isWorded) continue;
    const spelling = Object.hasOwn(NAMES, name)
      ? NAMES[name]
      : HYPHENATED.test(name)
        ? hyphenate(name)
        : name;
    if (name === "style" && typeof value === "object") attributes.style = cssOf(value, isKnown);
    else attributes[spelling] = value === true && !isWorded ? true : String(value);
  }
  for (const name of ["class", "style"]) if (attributes[name] === "") delete attributes[name];
  return attributes;
}

function cssOf(style, isKnown) {
  return Object.entries(style)
    .filter(([, value]) => !isAbsent(value) && value !== "" && isKnown(value))
    .map(([name, value]) => {
      const unit = typeof value === "number" && value !== 0 && !UNITLESS.test(name) ? "px" : "";
      return `${name.startsWith("--") ? name : hyphenate(name)}: ${value}${unit}`;
    })
    .join("; ");
}
