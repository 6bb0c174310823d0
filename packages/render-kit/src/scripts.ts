const SCRIPTS = {
  "^": {
    plain: "0123456789+-−=()abcdefghijklmnoprstuvwxyzT′∘",
    small: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ′°",
  },
  _: { plain: "0123456789+-−=()aehijklmnoprstuvx", small: "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ" },
};

/** Raised or lowered, by the sign that TeX has for it. */
export type Script = keyof typeof SCRIPTS;

/** Text as a superscript or subscript, if Unicode has all of its characters in that form. */
export function inSmallLetters(text: string, script: Script): string | undefined {
  const { plain, small } = SCRIPTS[script];
  const letters = [...text].map((character) => small[plain.indexOf(character)]);
  return letters.every(Boolean) ? letters.join("") : undefined;
}
