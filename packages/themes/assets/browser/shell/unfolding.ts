import { word } from "../words.ts";

/**
 * A large navigation is cut to size for each page. What was left out lies in scripts, one for each list, since a
 * page that is opened from a file may load a script but not fetch.
 */
export function setUpUnfolding(within: ParentNode = document): void {
  for (const link of within.querySelectorAll<HTMLAnchorElement>("a[data-rows]")) {
    if (link.matches(".mq-nav-more")) link.addEventListener("click", (event) => showMore(link, event));
    else if (link.closest(".mq-tab-links")) addTabArrow(link);
    else makeFold(link);
  }
}

function showMore(link: HTMLAnchorElement, event: MouseEvent): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.ariaBusy) return;
  link.ariaBusy = "true";
  void fill(link, (rows) => {
    const first = rows.querySelector<HTMLElement>("a, summary");
    link.parentElement?.replaceWith(rows);
    first?.focus({ preventScroll: true });
  });
}

/** Gives a group that is only a link the markup of any other group. */
function makeFold(link: HTMLAnchorElement): void {
  const fold = document.createElement("details");
  const summary = Object.assign(document.createElement("summary"), { className: "mq-nav-group-trigger" });
  const list = Object.assign(document.createElement("ul"), { className: "mq-nav-submenu" });
  fold.append(summary, list);
  link.parentElement?.classList.add("mq-nav-group");
  link.classList.remove("mq-nav-collapsed");
  link.after(fold);
  if (link.hasAttribute("data-page")) {
    summary.ariaLabel = foldLabelOf(link);
  } else {
    summary.append(...link.childNodes);
    link.remove();
  }
  fold.addEventListener("toggle", () => fill(link, (rows) => list.append(rows)), { once: true });
}

/** In a phone's menu, the arrow beside another tab shows its sidebar in place of this page's. */
function addTabArrow(link: HTMLAnchorElement): void {
  const arrow = document.createElement("button");
  const list = Object.assign(document.createElement("ul"), { className: "mq-nav-links mq-nav-other" });
  Object.assign(arrow, {
    className: "mq-nav-group-trigger",
    ariaLabel: foldLabelOf(link),
    ariaExpanded: "false",
  });
  link.after(arrow);
  let filled: Promise<void> | undefined;
  arrow.addEventListener("click", async () => {
    filled ??= fill(link, (rows) => list.append(rows));
    await filled;
    const tabs = link.closest("ul");
    const opens = !list.isConnected;
    document.querySelector(".mq-nav-other")?.remove();
    for (const one of tabs?.querySelectorAll("button") ?? [])
      one.ariaExpanded = String(opens && one === arrow);
    if (opens) tabs?.after(list);
  });
}

function foldLabelOf(link: HTMLAnchorElement): string {
  return word("pages_in", "Pages in {title}", { title: link.textContent });
}

/** If the rows do not come, the link is followed as it would be without a script. */
async function fill(link: HTMLAnchorElement, place: (rows: DocumentFragment) => void): Promise<void> {
  const { rows: address = "", from = 0, to = Infinity } = link.dataset;
  const source = new URL(address, location.href);
  const all = await load(source);
  if (!all) return location.assign(link.href);
  const template = document.createElement("template");
  template.innerHTML = all.slice(Number(from), Number(to)).join("");
  for (const name of ["href", "src", "data-rows"]) {
    for (const element of template.content.querySelectorAll(`:is(a, img)[${name}]`)) {
      const target = element.getAttribute(name) ?? "";
      if (target.startsWith(".")) element.setAttribute(name, new URL(target, source).href);
    }
  }
  const rows = document.importNode(template.content, true);
  setUpUnfolding(rows);
  place(rows);
}

/** The script leaves its rows on its own element. */
function load({ href }: URL): Promise<string[] | undefined> {
  const script: HTMLScriptElement & { rows?: string[] } = document.createElement("script");
  return new Promise((resolve) => {
    const done = (): void => resolve(script.rows);
    document.head.append(Object.assign(script, { src: href, onload: done, onerror: done }));
  });
}
