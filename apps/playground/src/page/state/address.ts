import type { State } from "../../analysis/messages.ts";
import { warn, withdraw } from "../notice.ts";
import { hashOf, type LinkFault, stateOf } from "./link.ts";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const PAUSE_MS = 350;

const FAULTS: Record<LinkFault, string> = {
  damaged: "This link is damaged, so a sample is shown. Check that all of it was copied.",
  "too-large": "This link holds more than the playground opens, so a sample is shown.",
};
const TOO_LONG = "This text is too long for a link. The address no longer follows it, so keep a copy.";

/** Keeps the state in the address's hash, which a browser sends to no server. */
export class Address {
  /** Names the entry of the browser's history that the state belongs to. */
  entry = "";
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Packing takes a moment, and the history must change in the order asked. */
  #writes: Promise<unknown> = Promise.resolve();
  #arrivals = 0;
  /** The entries whose text is in no address, and would be lost with the page. */
  readonly #tooLong = new Set<string>();

  constructor() {
    addEventListener("beforeunload", (event) => {
      if (this.#tooLong.size > 0) event.preventDefault();
    });
  }

  /** Takes note that the browser went to an entry. What was still to be written belongs to another. */
  arrive(): void {
    clearTimeout(this.#timer);
    this.#arrivals++;
    this.entry = typeof history.state === "string" ? history.state : newEntry();
    history.replaceState(this.entry, "");
  }

  /** Undefined when the address has no state that can be read. */
  async read(): Promise<State | undefined> {
    const found = location.hash ? await stateOf(location.hash) : undefined;
    if (typeof found === "string") warn(FAULTS[found], "address");
    else withdraw("address");
    return typeof found === "string" ? undefined : found;
  }

  saveSoon(state: State): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(state), PAUSE_MS);
  }

  /** Says whether it fitted. After `pushState`, Back returns to the state that was saved before. */
  save(state: State, method: "replaceState" | "pushState" = "replaceState"): Promise<boolean> {
    clearTimeout(this.#timer);
    if (method === "pushState") this.entry = newEntry();
    const [entry, arrivals] = [this.entry, this.#arrivals];
    const written = this.#writes.then(async () => {
      const hash = await hashOf(state);
      if (hash) this.#tooLong.delete(entry);
      else this.#tooLong.add(entry);
      if (arrivals !== this.#arrivals) return false;
      history[method](entry, "", hash);
      if (hash) withdraw("address");
      else warn(TOO_LONG, "address");
      return hash !== undefined;
    });
    this.#writes = written.catch(() =>
      warn("This browser refused to change the address. Keep a copy.", "address"),
    );
    return written;
  }
}

/** Entries outlive a reload, so a count could name two alike. */
function newEntry(): string {
  return Math.random().toString(36);
}
