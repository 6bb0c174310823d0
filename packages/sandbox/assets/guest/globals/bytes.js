import { ask } from "../services.js";
import { stubBehind } from "../stubs.js";

/** Programs use a buffer to get from one encoding to another, so this one only holds its bytes. */
export class Buffer {
  #base64 = "";

  static from(content, encoding = "utf8") {
    if (content instanceof Buffer || stubBehind(content)) return content;
    const buffer = new Buffer();
    buffer.#base64 =
      typeof content === "string"
        ? ask("recode", content, encoding, "base64")
        : btoa(Array.from(new Uint8Array(content), (byte) => String.fromCharCode(byte)).join(""));
    return buffer;
  }

  static isBuffer(value) {
    return value instanceof Buffer;
  }

  get length() {
    return this.toString("latin1").length;
  }

  toString(encoding = "utf8") {
    return ask("recode", this.#base64, "base64", encoding);
  }
}

export const btoa = (text) => ask("recode", String(text), "latin1", "base64");
export const atob = (text) => ask("recode", String(text), "base64", "latin1");

export class TextEncoder {
  encode(text = "") {
    return Uint8Array.from(ask("recode", text, "utf8", "latin1"), (byte) => byte.charCodeAt(0));
  }
}

export class TextDecoder {
  decode(bytes) {
    return Buffer.from(bytes).toString();
  }
}
