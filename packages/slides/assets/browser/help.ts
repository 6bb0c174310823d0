import { isForBrowser } from "./keys.ts";

/** Returns a function that opens the list of keys. Any key or click closes it, and does nothing else. */
export function setUpHelp(): () => void {
  const help = document.querySelector<HTMLDialogElement>(".mq-deck-help");
  help?.addEventListener("click", () => close(help));
  help?.addEventListener("keydown", (event) => {
    event.stopPropagation();
    const scrolls = /^Arrow(Up|Down)$/.test(event.key) && help.scrollHeight > help.clientHeight;
    if (scrolls || event.repeat || isForBrowser(event)) return;
    event.preventDefault();
    close(help);
  });
  return () => help?.showModal();
}

/** The browser takes the focus from a closed dialog only at the next frame, and a key before then would be lost. */
function close(help: HTMLDialogElement): void {
  help.close();
  const { activeElement } = document;
  if (activeElement instanceof HTMLElement && help.contains(activeElement)) activeElement.blur();
}
