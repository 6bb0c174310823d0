export function showMacKeys(): void {
  if (!/Mac|iPhone|iPad/.test(navigator.userAgent)) return;
  for (const key of document.querySelectorAll("kbd[data-mac]"))
    key.textContent = key.getAttribute("data-mac");
}
