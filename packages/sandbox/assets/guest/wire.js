// Values as JSON, in the form that `src/values/wire.ts` describes.
import { settle } from "./promises.js";
import { isStub, originOf, stub, stubBehind, stubs } from "./stubs.js";

/** Lists that each repeat the one before are small here, and would be endless outside. */
const MOST_VALUES = 200_000;
const DEEPEST = 100;

/** Those that the host may call, by their numbers. */
export const functions = [];

export function pack(root) {
  const around = new Set();
  let count = 0;

  function packValue(value, owner) {
    if (++count > MOST_VALUES) throw new Error("Its result has more than 200,000 values");
    const unknown = stubBehind(value);
    if (unknown) return packStub(unknown, isStub(value));
    switch (typeof value) {
      case "string":
      case "boolean":
        return value;
      case "number":
        // Arithmetic with a stub ends here.
        if (Number.isNaN(value)) return packValue(stub({}));
        return Number.isFinite(value) ? value : ["number", String(value)];
      case "bigint":
        return Number(value);
      case "function":
        return ["function", functions.push({ action: value, owner }) - 1];
      case "object":
        return value === null ? null : within(value, () => packObject(value));
      default:
        return ["undefined"];
    }
  }

  function within(value, packIt) {
    if (around.has(value) || around.size > DEEPEST) {
      return packStub(stub({}), false);
    }
    around.add(value);
    const wire = packIt();
    around.delete(value);
    return wire;
  }

  function packStub(unknown, isWhole) {
    const { id, args, ...origin } = originOf(unknown);
    if (!isWhole || !args) return ["unknown", id, origin];
    return within(unknown, () => ["unknown", id, { ...origin, args: args.map((item) => packValue(item)) }]);
  }

  function packObject(value) {
    if (Array.isArray(value) || value instanceof Set)
      return ["list", Array.from(value, (item) => packValue(item))];
    if (value instanceof Date) return ["date", String(value.getTime())];
    if (value instanceof RegExp) return ["pattern", value.source, value.flags];
    if (value instanceof Promise) return packValue(attempt(() => settle(value)));
    if (typeof value.toJSON === "function" && !isStub(value.toJSON)) return packValue(value.toJSON());
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return [
      "table",
      entries.map(([key, member]) => {
        const unknown = stubBehind(key);
        return unknown ? [null, packValue(unknown)] : [String(key), packValue(member, value)];
      }),
    ];
  }

  return packValue(root);
}

/** What `action` returns, or else a stub that knows why it failed. A passed limit stops the whole program. */
export function attempt(action, module) {
  try {
    return action();
  } catch (error) {
    if (error instanceof InternalError) throw error;
    return stub({ module, failure: String(error?.message ?? error), stack: error?.stack });
  }
}

export function unpack(wire) {
  if (!Array.isArray(wire)) return wire;
  const [kind, content, flags] = wire;
  switch (kind) {
    case "list":
      return content.map(unpack);
    case "table":
      return Object.fromEntries(content.map(([key, member]) => [key, unpack(member)]));
    case "date":
      return new Date(Number(content));
    case "number":
      return Number(content);
    case "pattern":
      return new RegExp(content, flags);
    case "function":
      return functions[content].action;
    case "unknown":
      return stubs[content];
    default:
      return undefined;
  }
}
