import { type HtmlChild, type HtmlElement, readElements } from "../html/elements.ts";
import libraries from "../libraries.cts";
import type { Page } from "../page.ts";
import { inSmallLetters, type Script } from "../text/scripts.ts";

const SPACED_OPERATOR = /^[=<>+−±×÷⋅≠≈≡≤≥∼∝∈∉⊂⊆∪∩∧∨→←↔⇒⇔⟹⟺↦]$/;
const ONE_TERM = /^(?:[\d.]+|.[²³]?|\([^()]*\))$/u;
const INVISIBLE = /[\u200b\u2061-\u2064]|\ufe0e/g;
const ACCENTS = new Map(
  Object.entries({ "^": "\u0302", ˆ: "\u0302", "~": "\u0303", "‾": "\u0304", "→": "\u20d7", "˙": "\u0307" }),
);

/** A formula in Unicode, a line for each of its rows. TeX that cannot be read is shown as it was written. */
export function mathText(tex: string, page: Page, displayMode: boolean): string {
  try {
    const options = { displayMode, throwOnError: true, macros: page.texMacros.forFormula(tex) };
    const mathMl = libraries.temml().renderToString(tex, options);
    const text = readElements([{ type: "html", value: mathMl }])
      .map(textOf)
      .join("");
    return text.replace(INVISIBLE, "").replace(/ +/g, " ").trim() || tex;
  } catch {
    return tex;
  }
}

function textOf(node: HtmlChild): string {
  if (node.type !== "element") return "value" in node ? node.value : "";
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
      return node.attributes.linethickness === "0px"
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
      return parts.join(node.attributes.displaystyle === "true" ? "\n" : "; ");
    case "menclose":
      // A struck-out term must not read as one that stands.
      if (node.attributes.notation?.includes("strike")) throw new RangeError("no form in plain text");
      return parts.join("");
    default:
      return parts.join("");
  }
}

function operator(sign: string, { attributes }: HtmlElement): string {
  if (sign === ",") return ", ";
  return SPACED_OPERATOR.test(sign) && attributes.form !== "prefix" ? ` ${sign} ` : sign;
}

function term(text: string): string {
  return ONE_TERM.test(text) ? text : `(${text})`;
}

function script(text: string, sign: Script): string {
  return inSmallLetters(text.replaceAll(" ", ""), sign) ?? sign + term(text);
}
