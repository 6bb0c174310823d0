import { doors } from "./doors.js";
import { stubBehind } from "./stubs.js";
import { pack, unpack } from "./wire.js";

const { parse, stringify } = JSON;

/** Asks one of the host's services. What is made from an unknown value is unknown. */
export function ask(name, ...args) {
  const unknown = args.flat().map(stubBehind).find(Boolean);
  if (unknown) return unknown;
  const { value, error } = parse(doors.ask(stringify(pack([name, args]))));
  if (error) throw Object.assign(new Error(error.message), { code: error.code });
  return unpack(value);
}
