import { byId } from "./elements.ts";

type Topic = "address" | "output" | "clipboard";

const BRIEF_MS = 3000;
const warnings = new Map<Topic, string>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a message until it is withdrawn, or another of its topic takes its place. */
export function warn(message: string, topic: Topic): void {
  warnings.set(topic, message);
  showWarnings();
}

export function withdraw(topic: Topic): void {
  if (warnings.delete(topic)) showWarnings();
}

function showWarnings(): void {
  clearTimeout(timer);
  byId("notice").classList.remove("brief");
  byId("notice").textContent = [...warnings.values()].join(" ");
}

export function mention(message: string): void {
  clearTimeout(timer);
  byId("notice").classList.add("brief");
  byId("notice").textContent = message;
  timer = setTimeout(showWarnings, BRIEF_MS);
}

export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    withdraw("clipboard");
    mention(`Copied the ${what}.`);
  } catch {
    warn(`This browser refused to copy. Select the ${what} and copy it yourself.`, "clipboard");
  }
}
