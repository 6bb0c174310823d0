import { decodeEntities } from "@marquetry/core/kit";
import { inSmallLetters, type Script } from "./scripts.ts";

const SPACED_OPERATOR = /^[=<>+−±×÷⋅≠≈≡≤≥∼∝∈∉⊂⊆∪∩∧∨→←↔⇒⇔⟹⟺↦]$/;
const ONE_TERM = /^(?:[\d.]+|.[²³]?|\([^()]*\))$/u;
const INVISIBLE = /[\u200b\u2061-\u2064]|\ufe0e/g;
const ACCENTS = new Map(
  Object.entries({ "^": "\u0302", ˆ: "\u0302", "~": "\u0303", "‾": "\u0304", "→": "\u20d7", "˙": "\u0307" }),
);

interface MathElement {
  name: string;
  /** As written in its tag. */
  attributes: string;
  children: (MathElement | string)[];
}

/** Temml's MathML in Unicode, a line for each of its rows. Throws if it has no such form. */
export function mathMlText(mathMl: string): string {
  return textOf(readElements(mathMl)).replace(INVISIBLE, "").replace(/ +/g, " ").trim();
}

/** Temml closes every tag, and escapes all text. */
function readElements(mathMl: string): MathElement {
  const top: MathElement = { name: "", attributes: "", children: [] };
  const open = [top];
  for (const [text, slash, name, attributes = ""] of mathMl.matchAll(/<(\/?)([\w-]+)([^>]*)>|[^<]+/g)) {
    const child = name === undefined ? decodeEntities(text) : { name, attributes, children: [] };
    if (slash) open.pop();
    else open.at(-1)?.children.push(child);
    if (!slash && typeof child !== "string" && !attributes.endsWith("/")) open.push(child);
  }
  return top;
}

function textOf(node: MathElement | string): string {
  if (typeof node === "string") return node;
  const parts = node.children.map(textOf);
  const [first = "", second = "", third = ""] = parts.map((part) => part.trim());
  switch (node.name) {
    case "mo":
      return operator(first, node);
    case "mspace":
      return " ";
    case "mphantom":
      return "";
    case "mfrac":
      return node.attributes.includes('linethickness="0px"')
        ? `${first}; ${second}`
        : ` ${term(first)}/${term(second)} `;
    case "msqrt":
      return `√${term(parts.join("").trim())}`;
    case "mroot":
      return `${script(second, "^")}√${term(first)}`;
    case "mover":
      return first + (ACCENTS.get(second) ?? script(second, "^"));
    case "msup":
      return first + script(second, "^");
    case "msub":
      return first + script(second, "_");
    case "munder":
      return `${first}${script(second, "_")} `;
    case "msubsup":
    case "munderover":
      return `${first}${script(second, "_")}${script(third, "^")} `;
    case "mtr":
      return parts.join(" ");
    case "mtable":
      return parts.join(node.attributes.includes('displaystyle="true"') ? "\n" : "; ");
    case "menclose":
      // A struck-out term must not read as one that stands.
      if (node.attributes.includes("strike")) throw new RangeError("no form in plain text");
      return parts.join("");
    default:
      return parts.join("");
  }
}

function operator(sign: string, { attributes }: MathElement): string {
  if (sign === ",") return ", ";
  return SPACED_OPERATOR.test(sign) && !attributes.includes('form="prefix"') ? ` ${sign} ` : sign;
}

function term(text: string): string {
  return ONE_TERM.test(text) ? text : `(${text})`;
}

function script(text: string, sign: Script): string {
  return inSmallLetters(text.replaceAll(" ", ""), sign) ?? sign + term(text);
}
