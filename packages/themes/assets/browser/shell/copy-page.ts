const FEEDBACK_MS = 1600;

/** Where the page's Markdown cannot be copied, as without HTTPS, the button opens it. */
export function setUpCopyPage(): void {
  const button = document.querySelector<HTMLElement>(".mq-copy-page");
  const { href, copied = "" } = button?.dataset ?? {};
  if (!button || !href) return;
  const ready = button.textContent;
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", async () => {
    try {
      // Safari allows the write only if it starts during the click, so the text is given as a promise.
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": markdownAt(href) })]);
      button.textContent = copied;
      setTimeout(() => button.replaceChildren(ready), FEEDBACK_MS);
    } catch {
      location.href = href;
    }
  });
}

async function markdownAt(href: string): Promise<Blob> {
  const response = await fetch(href);
  if (!response.ok) throw new Error(response.statusText);
  return new Blob([await response.text()], { type: "text/plain" });
}
