import { ask } from "../services.js";
import { isStub } from "../stubs.js";

const PARTS = "href origin protocol username password host hostname port pathname search hash".split(" ");
const QUERY_METHODS = "append delete get getAll has set sort".split(" ");

export class URL {
  #parts;

  constructor(address, base) {
    this.#parts = ask("url", String(address), base === undefined ? base : String(base));
    // biome-ignore lint/correctness/noConstructorReturn: an address made from an unknown value is unknown
    if (isStub(this.#parts)) return this.#parts;
  }

  static canParse(address, base) {
    try {
      return Boolean(new URL(address, base));
    } catch {
      return false;
    }
  }

  static {
    for (const part of PARTS) {
      Object.defineProperty(URL.prototype, part, {
        get() {
          return this.#parts[part];
        },
        set(value) {
          this.#parts = ask("url", this.href, undefined, [part, String(value)]);
        },
      });
    }
  }

  get searchParams() {
    return new URLSearchParams(this.search, this);
  }

  toString() {
    return String(this.href);
  }

  toJSON() {
    return this.href;
  }
}

export class URLSearchParams {
  #query = "";
  #url;

  constructor(start = "", url = undefined) {
    if (typeof start === "string") this.#query = start.replace(/^\?/, "");
    else for (const pair of start[Symbol.iterator] ? start : Object.entries(start)) this.append(...pair);
    this.#url = url;
  }

  static {
    for (const method of QUERY_METHODS) {
      URLSearchParams.prototype[method] = function (...args) {
        const { result, query } = ask("query", this.#query, method, args.map(String));
        if (this.#url && query !== this.#query) this.#url.search = query;
        this.#query = query;
        return result;
      };
    }
  }

  entries() {
    return ask("query", this.#query, "entries", []).result.values();
  }

  [Symbol.iterator]() {
    return this.entries();
  }

  toString() {
    return String(this.#query);
  }
}
