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
  /** What is typed while the dialog is on its way. */
  let typed: string | undefined;

  async function open(event: Event): Promise<void> {
    event.preventDefault();
    typed ??= "";
    loaded ??= Promise.all([
      load("link", { rel: "stylesheet", href: `${folder}dialog.css` }),
      load("script", { src: `${folder}dialog.js` }),
    ]);
    try {
      await loaded;
      dispatchEvent(new CustomEvent("mq-search", { detail: typed }));
    } catch {
      loaded = undefined;
    }
    typed = undefined;
  }

  for (const toggle of toggles) toggle.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const command = event.ctrlKey || event.metaKey;
    if (command ? event.key === "k" : event.key === "/" && !isTyping(event)) void open(event);
    else if (typed !== undefined && !command && event.key?.length === 1) typed += event.key;
  });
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
