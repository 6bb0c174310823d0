import { doors } from "./doors.js";

let timers = [];
let now = 0;
let lastId = 0;

/** No time passes here: a timer fires when nothing else is left to do. */
export function setTimeout(action, delay, ...args) {
  const id = ++lastId;
  timers.push({ id, at: now + (Number(delay) || 0), fire: () => action(...args) });
  return id;
}

export function clearTimeout(id) {
  timers = timers.filter((timer) => timer.id !== id);
}

function fireTimer() {
  if (timers.length > 1) timers.sort((left, right) => left.at - right.at);
  const timer = timers.shift();
  if (!timer) return false;
  now = timer.at;
  timer.fire();
  return true;
}

/** What a promise brings. Nothing outside is ever awaited, so running the waiting jobs is enough. */
export function settle(promise) {
  if (!(promise instanceof Promise)) return promise;
  let outcome;
  promise.then(
    (value) => {
      outcome = { value };
    },
    (error) => {
      outcome = { error };
    },
  );
  while (!outcome && (doors.runJob() || fireTimer()));
  if (!outcome) throw new Error("It waits for a promise that is never kept");
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}
