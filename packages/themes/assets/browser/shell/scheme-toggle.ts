import { remember } from "../storage.ts";

/** Switches between light and dark. Switching to the system's own scheme follows the system again. */
export function setUpSchemeToggle(): void {
  const button = document.querySelector(".mq-theme-toggle");
  if (!button) return;
  const settings = document.documentElement.dataset;
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = (): boolean => (settings.scheme ? settings.scheme === "dark" : systemDark.matches);
  const showState = (): void => button.setAttribute("aria-pressed", String(isDark()));

  button.addEventListener("click", () => {
    const wantsDark = !isDark();
    const scheme = wantsDark ? "dark" : "light";
    settings.scheme = wantsDark === systemDark.matches ? "" : scheme;
    remember("localStorage", "mq-scheme", settings.scheme || null);
    showState();
  });
  systemDark.addEventListener("change", showState);
  showState();
}
