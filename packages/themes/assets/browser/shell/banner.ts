import { remember } from "../storage.ts";

/** The banner's own inline script hides it on later pages. */
export function setUpBanner(): void {
  const banner = document.querySelector<HTMLElement>(".mq-banner[data-key]");
  banner?.querySelector(":scope > button")?.addEventListener("click", () => {
    banner.hidden = true;
    remember("localStorage", banner.dataset.key ?? "", "dismissed");
    // The button that had the focus is gone.
    document.querySelector<HTMLElement>(".mq-nav-brand")?.focus({ preventScroll: true });
  });
}
