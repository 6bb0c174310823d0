import { word } from "../words.ts";
import { commandsIn } from "./commands.ts";

const FEEDBACK_MS = 1600;

export function setUpCopyButtons(): void {
  for (const button of document.querySelectorAll<HTMLElement>(".mq-code-copy")) {
    const code = button.closest(".mq-code-block")?.querySelector("pre");
    if (!code) continue;
    const ready = button.textContent;
    const show = (state: string, label: string): void => {
      button.dataset.state = state;
      button.textContent = label;
      button.title = label;
    };
    show("ready", ready);
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", async () => {
      if (await copy(code)) show("copied", word("copied", "Copied"));
      setTimeout(() => show("ready", ready), FEEDBACK_MS);
    });
  }
}

/** The code as it is after its changes: without signs, and without the lines that a sign removes. */
function textToCopy(code: HTMLElement): string {
  const clone = code.cloneNode(true) as HTMLElement;
  for (const sign of clone.querySelectorAll(".mq-line-sign"))
    (sign.closest(".mq-line-deleted") ?? sign).remove();
  for (const marker of clone.querySelectorAll(".mq-annotation")) marker.remove();
  // With its last line break, a pasted command would run at once.
  const text = clone.textContent.replace(/\n$/, "");
  const lang = code.closest<HTMLElement>("[data-lang]")?.dataset.lang ?? "";
  return commandsIn(text, lang, code.closest(".mq-terminal") !== null);
}

async function copy(code: HTMLElement): Promise<boolean> {
  const text = textToCopy(code);
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain HTTP has no clipboard API. If this fails too, the code is at least selected.
    getSelection()?.selectAllChildren(code);
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return isCopied;
  }
}
