import { SPREAD } from "./known-part.ts";
import { placeIn } from "./sandbox-error.ts";
import { Unknown } from "./unknown.ts";

/** A value as JSON, in the form that `assets/guest/wire.js` shares. A list's first item says what it is. */
export type Wire =
  | string
  | number
  | boolean
  | null
  | ["undefined"]
  | ["list", Wire[]]
  | ["table", [key: string | null, value: Wire][]]
  | ["date" | "number", string]
  | ["pattern", string, string]
  | ["function", number]
  | ["unknown", number, Origin?];

interface Origin {
  module?: string;
  name?: string;
  args?: Wire[];
  stack?: string;
  failure?: string;
}

/** Copies values in and out of one sandbox. Functions and stubs stay inside, and travel as numbers. */
export class Courier {
  private readonly references = new WeakMap<object, Wire>();
  private readonly call: (id: number, args: unknown[]) => unknown;

  constructor(call: (id: number, args: unknown[]) => unknown) {
    this.call = call;
  }

  pack(value: unknown): Wire {
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number") return Number.isFinite(value) ? value : ["number", String(value)];
    const reference = this.references.get(value as object);
    if (reference) return reference;
    if (typeof value !== "object") return ["undefined"];
    if (value instanceof Date) return ["date", String(value.getTime())];
    if (value instanceof RegExp) return ["pattern", value.source, value.flags];
    if (Array.isArray(value)) return ["list", value.map((item) => this.pack(item))];
    return ["table", Object.entries(value).map(([key, member]) => [key, this.pack(member)])];
  }

  unpack(wire: Wire): unknown {
    if (!Array.isArray(wire)) return wire;
    switch (wire[0]) {
      case "list":
        return wire[1].map((item) => this.unpack(item));
      case "table":
        return Object.fromEntries(wire[1].map(([key, member]) => [key ?? SPREAD, this.unpack(member)]));
      case "date":
        return new Date(Number(wire[1]));
      case "number":
        return Number(wire[1]);
      case "pattern":
        return new RegExp(wire[1], wire[2]);
      case "function":
        return this.remember((...args: unknown[]) => this.call(wire[1], args), wire);
      case "unknown": {
        const { args, stack, ...origin } = wire[2] ?? {};
        const unpacked = args?.map((item) => this.unpack(item));
        const unknown = new Unknown({ ...origin, args: unpacked, place: placeIn(stack) });
        return this.remember(unknown, ["unknown", wire[1]]);
      }
      default:
        return undefined;
    }
  }

  private remember(value: object, reference: Wire): object {
    this.references.set(value, reference);
    return value;
  }
}
