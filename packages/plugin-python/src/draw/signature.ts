import type { Options } from "../plan/options.ts";
import type { Annotation, Parameter, PythonObject, Signature } from "../source/objects.ts";

const LONGEST_VALUE = 400;

export const typeText = (annotation: Annotation | undefined, options: Options): string | undefined =>
  options.unwrap_annotated ? annotation?.bare : annotation?.text;

/** Without the `self` or `cls` that no caller passes. */
export function passedParameters(signature: Signature | undefined): Parameter[] {
  return (signature?.parameters ?? []).filter(({ name }, index) => index > 0 || !/^(?:self|cls)$/.test(name));
}

function parameterTexts(signature: Signature, options: Options): string[] {
  return passedParameters(signature).flatMap((parameter, index, all) => {
    const type = options.show_signature_annotations ? typeText(parameter.annotation, options) : undefined;
    const value = parameter.default === undefined ? "" : `${type ? " = " : "="}${parameter.default}`;
    const before = all[index - 1]?.kind;
    const opensKeywords =
      parameter.kind === "keyword-only" && before !== "keyword-only" && before !== "variadic";
    const endsPositions = parameter.kind === "positional-only" && all[index + 1]?.kind !== "positional-only";
    const written = `${parameter.name}${type ? `: ${type}` : ""}${value}`;
    return [...(opensKeywords ? ["*"] : []), written, ...(endsPositions ? ["/"] : [])];
  });
}

/** On one line if that fits `width`, or else with a line for each parameter. */
export function callText(
  name: string,
  signature: Signature,
  options: Options,
  width = options.line_length,
): string {
  const parameters = parameterTexts(signature, options);
  const returns = options.show_signature_annotations && typeText(signature.returns, options);
  const start = `${name}${signature.typeParameters ?? ""}(`;
  const end = returns ? `) -> ${returns}` : ")";
  const line = start + parameters.join(", ") + end;
  if (line.length <= width || parameters.length === 0) return line;
  return [start, ...parameters.map((parameter) => `    ${parameter},`), end].join("\n");
}

export function attributeText(name: string, object: PythonObject, options: Options): string {
  const type = options.show_signature_annotations && typeText(object.annotation, options);
  const value = options.show_attribute_values ? object.value : undefined;
  const shown = value && value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
  return `${name}${type ? `: ${type}` : ""}${shown ? ` = ${shown}` : ""}`;
}
