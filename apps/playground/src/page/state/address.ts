import type { State } from "../../analysis/messages.ts";
import { warn } from "../notice.ts";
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
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Packing takes a moment, and the history must change in the order asked. */
  #writes: Promise<unknown> = Promise.resolve();
  #tooLong = false;

  constructor() {
    addEventListener("beforeunload", (event) => {
      if (this.#tooLong) event.preventDefault();
    });
  }

  /** Undefined when the address has no state that can be read. */
  async read(): Promise<State | undefined> {
    clearTimeout(this.#timer);
    this.#tooLong = false;
    const found = location.hash ? await stateOf(location.hash) : undefined;
    warn(typeof found === "string" ? FAULTS[found] : "");
    return typeof found === "string" ? undefined : found;
  }

  saveSoon(state: State): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(state), PAUSE_MS);
  }

  /** Says whether it fitted. After `pushState`, Back returns to the state that was saved before. */
  save(state: State, method: "replaceState" | "pushState" = "replaceState"): Promise<boolean> {
    clearTimeout(this.#timer);
    const written = this.#writes.then(async () => {
      const hash = await hashOf(state);
      if (hash) history[method](null, "", hash);
      this.#tooLong = !hash;
      warn(hash ? "" : TOO_LONG);
      return !this.#tooLong;
    });
    this.#writes = written.catch(() => warn("This browser refused to change the address. Keep a copy."));
    return written;
  }
}
