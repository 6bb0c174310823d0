import { byId } from "./elements.ts";

/** Follows the system's colours until the button is pressed. */
export function setUpScheme(onChange: () => void): void {
  const button = byId("scheme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const use = (dark: boolean): void => {
    document.documentElement.dataset.scheme = dark ? "dark" : "light";
    button.ariaPressed = String(dark);
    onChange();
  };
  button.addEventListener("click", () => use(button.ariaPressed !== "true"));
  system.addEventListener("change", () => use(system.matches));
  use(system.matches);
}
