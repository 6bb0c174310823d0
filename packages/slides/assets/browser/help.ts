import { isForBrowser } from "./keys.ts";

/** Returns a function that opens the list of keys. Any key or click closes it, and does nothing else. */
export function setUpHelp(): () => void {
  const help = document.querySelector<HTMLDialogElement>(".mq-deck-help");
  help?.addEventListener("click", () => help.close());
  help?.addEventListener("keydown", (event) => {
    event.stopPropagation();
    const scrolls = /^Arrow(Up|Down)$/.test(event.key) && help.scrollHeight > help.clientHeight;
    if (scrolls || event.repeat || isForBrowser(event)) return;
    event.preventDefault();
    help.close();
  });
  return () => help?.showModal();
}
