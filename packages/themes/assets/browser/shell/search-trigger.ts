import { type Opening, promisedWords, takeQuery } from "../search/handover.ts";

const TOGGLE = ".mq-search-toggle";

/** Opens the search dialog, whose files are not loaded until then. */
export function setUpSearchTrigger(): void {
  const folder = document.querySelector<HTMLMetaElement>('meta[name="mq-search"]')?.content;
  const toggles = document.querySelectorAll<HTMLElement>(TOGGLE);
  if (folder === undefined) {
    // A site's own layout has its button whether there is an index or not.
    for (const toggle of toggles) toggle.style.display = "none";
    return;
  }
  // The site's own script does the searching.
  if (folder === "") return;
  let loaded: Promise<unknown> | undefined;
  let isOpening = false;

  async function loadDialog(): Promise<void> {
    loaded ??= Promise.all([
      load("link", { rel: "stylesheet", href: `${folder}dialog.css` }),
      load("script", { src: `${folder}dialog.js` }),
    ]);
    await loaded.catch(() => {
      loaded = undefined;
    });
  }

  async function open(query = ""): Promise<void> {
    if (isOpening) return;
    isOpening = true;
    const stopCatching = catchKeys(query);
    await loadDialog();
    isOpening = false;
    const detail = stopCatching();
    if (detail) dispatchEvent(new CustomEvent("mq-search", { detail }));
  }

  function onTrigger(event: Event): void {
    event.preventDefault();
    void open();
  }

  function resume(): void {
    const query = takeQuery();
    if (query !== undefined) void open(query);
    else if (promisedWords()) void loadDialog().then(() => dispatchEvent(new Event("mq-search-arrival")));
  }

  for (const toggle of toggles) toggle.addEventListener("click", onTrigger);
  addEventListener("keydown", (event) => {
    const command = event.ctrlKey || event.metaKey;
    if (command ? event.key === "k" : event.key === "/" && !isTyping(event)) onTrigger(event);
  });
  addEventListener("pageshow", resume);
  // A result on this very page changes the history too. Its match is shown once the browser has scrolled.
  addEventListener("popstate", () => setTimeout(resume));
}

/**
 * An unseen field takes what is typed while the dialog is on its way, and brings up a phone's keyboard.
 * The function that is returned gives what it took, or nothing after Escape.
 */
function catchKeys(query: string): () => Opening | undefined {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("input"), { value: query });
  Object.assign(field.style, { position: "fixed", top: "0", width: "1px", opacity: "0", fontSize: "16px" });
  let lastKey = "";
  field.addEventListener("keydown", ({ key, isComposing }) => {
    if (!isComposing) lastKey = key;
  });
  document.body.append(field);
  field.focus();
  return () => {
    // The dialog gives the focus back to whatever had it.
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    field.remove();
    return lastKey === "Escape" ? undefined : { query: field.value, isEntered: lastKey === "Enter" };
  };
}

function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return (
    target instanceof HTMLElement && (target.isContentEditable || target.matches("input,textarea,select"))
  );
}

function load(tag: string, properties: Record<string, string>): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror }));
  });
}
