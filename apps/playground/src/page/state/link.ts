import * as v from "valibot";
import { type State, VIEWS } from "../../analysis/messages.ts";

const PREFIX = "#v1:";
/** Every current browser keeps an address of this length. */
const MOST_LINK_CHARACTERS = 64_000;
/** A short link can unpack to a thousand times its size. */
const MOST_STATE_BYTES = 1024 * 1024;

const StateSchema = v.object({
  text: v.string(),
  dialect: v.string(),
  view: v.picklist(VIEWS),
  target: v.string(),
});

export type LinkFault = "damaged" | "too-large";

/** Undefined when the state is too large for a link. */
export async function hashOf(state: State): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(state)]);
  if (json.size > MOST_STATE_BYTES) return undefined;
  // Unlike `deflate-raw`, this has a checksum, so a changed letter is noticed.
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const hash = PREFIX + toBase64Url(new Uint8Array(packed));
  return hash.length > MOST_LINK_CHARACTERS ? undefined : hash;
}

export async function stateOf(hash: string): Promise<State | LinkFault> {
  if (!hash.startsWith(PREFIX)) return "damaged";
  if (hash.length > MOST_LINK_CHARACTERS) return "too-large";
  try {
    const json = await unpack(fromBase64Url(hash.slice(PREFIX.length)));
    return json === undefined ? "too-large" : v.parse(StateSchema, JSON.parse(json));
  } catch {
    return "damaged";
  }
}

async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MOST_STATE_BYTES) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
