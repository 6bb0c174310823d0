import type { Analysis, State } from "../analysis/messages.ts";

interface Listeners {
  /** Called only for the latest state, so its positions fit the text in the editor. */
  onAnalysis(analysis: Analysis, state: State): void;
  onFailure(message: string): void;
}

/** Returns a function that asks the worker. While it is busy, only the newest question waits. */
export function startAnalyser({ onAnalysis, onFailure }: Listeners): (state: State) => void {
  let worker: Worker | undefined;
  let asked: State | undefined;
  let waiting: State | undefined;

  function ask(state: State): void {
    if (asked) {
      waiting = state;
      return;
    }
    asked = state;
    worker ??= startWorker();
    worker.postMessage(state);
  }

  function settle(deliver: (state: State) => void): void {
    const [answered, next] = [asked, waiting];
    asked = waiting = undefined;
    if (next) ask(next);
    else if (answered) deliver(answered);
  }

  function startWorker(): Worker {
    const started = new Worker("worker.js", { type: "module" });
    started.addEventListener("message", ({ data }) => settle((state) => onAnalysis(data, state)));
    started.addEventListener("error", (event) => {
      started.terminate();
      worker = undefined;
      settle(() => onFailure(event.message || "worker.js did not load."));
    });
    return started;
  }

  return ask;
}
