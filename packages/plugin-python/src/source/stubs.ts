import type { PythonObject, Signature } from "./objects.ts";

function typed(own: Signature, stub: Signature): Signature {
  const parameters = own.parameters.map((parameter) => {
    const annotation = stub.parameters.find(({ name }) => name === parameter.name)?.annotation;
    return { ...parameter, annotation: annotation ?? parameter.annotation };
  });
  return { ...own, parameters, returns: stub.returns ?? own.returns };
}

/** A copy with the types and overloads of its `.pyi`. The source's docstrings win. */
export function withStub(own: PythonObject, stub: PythonObject): PythonObject {
  if (own.kind === "alias" && stub.kind !== "alias") return stub;
  if (own.kind !== stub.kind) return own;
  const members = new Map(own.members);
  for (const [name, member] of stub.members) {
    const written = members.get(name);
    members.set(name, written ? withStub(written, member) : member);
  }
  const hasOverloads = Boolean(stub.overloads?.length);
  const isTyped = own.signature && stub.signature && !hasOverloads;
  return {
    ...own,
    members,
    docstring: own.docstring ?? stub.docstring,
    annotation: stub.annotation ?? own.annotation,
    exports: own.exports ?? stub.exports,
    signature: isTyped ? typed(own.signature as Signature, stub.signature as Signature) : own.signature,
    overloads: hasOverloads ? stub.overloads : own.overloads,
  };
}
