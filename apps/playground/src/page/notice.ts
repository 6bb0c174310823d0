import { byId } from "./elements.ts";

const BRIEF_MS = 3000;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a message until the next one. An empty one clears it. */
export function warn(message: string): void {
  clearTimeout(timer);
  byId("notice").classList.remove("brief");
  byId("notice").textContent = message;
}

export function mention(message: string): void {
  warn(message);
  byId("notice").classList.add("brief");
  timer = setTimeout(() => warn(""), BRIEF_MS);
}

export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    mention(`Copied the ${what}.`);
  } catch {
    warn(`This browser refused to copy. Select the ${what} and copy it yourself.`);
  }
}
