import { fitSheetsForPrint, fitToWindow, watchSizes } from "./fit.ts";
import { setUpHelp } from "./help.ts";
import { listenToKeys, type Move } from "./keys.ts";
import { markSteps, showStep } from "./steps.ts";

const slides = [...document.querySelectorAll<HTMLElement>(".mq-slide")];
const lastSteps = slides.map(markSteps);
const bar = document.querySelector<HTMLElement>(".mq-deck-bar");
const position = bar?.querySelector<HTMLElement>("[data-paging]");
let current = { index: 0, step: 0 };

function show(index: number, wantedStep: number): void {
  const slide = slides[index];
  if (!slide) return;
  const step = Math.min(wantedStep, lastSteps[index] ?? 0);
  for (const other of slides) other.classList.toggle("mq-current", other === slide);
  showStep(slide, step);
  fitToWindow(slide);
  if (index !== current.index) scrollTo(0, 0);
  else if (step > current.step)
    slide.querySelector(`[data-reveal="${step}"]`)?.scrollIntoView({ block: "nearest" });
  current = { index, step };
  const numbers = [index + 1, slides.length];
  say(position?.dataset.paging?.replace(/%d/g, () => `${numbers.shift() ?? ""}`) ?? "");
}

function say(status: string): void {
  if (position) position.textContent = status;
}

function refit(): void {
  const slide = slides[current.index];
  const isPrinting = document.documentElement.matches(".mq-sheets") || matchMedia("print").matches;
  if (slide && !isPrinting) fitToWindow(slide);
}

function redraw(): void {
  show(current.index, current.step);
}

function go(move: Move): void {
  const { index, step } = current;
  if (move === "first") show(0, 0);
  else if (move === "last") show(slides.length - 1, Number.POSITIVE_INFINITY);
  else if (move === "next" && step < (lastSteps[index] ?? 0)) show(index, step + 1);
  else if (move === "next") show(index + 1, 0);
  else if (step > 0) show(index, step - 1);
  else show(index - 1, Number.POSITIVE_INFINITY);
  saveAddress();
}

function goToNumber(number: number): void {
  if (slides[number - 1]) show(number - 1, 0);
  else say(`There is no slide ${number}: the last is ${slides.length}`);
  saveAddress();
}

function saveAddress(): void {
  history.replaceState(null, "", `#${current.index + 1}${current.step > 0 ? `.${current.step}` : ""}`);
}

/** `#3` is the third slide and `#3.1` its first stop. Any other address names an element. */
function followAddress(): void {
  const [, number, step = 0] = /^#(\d+)(?:\.(\d+))?$/.exec(location.hash || "#1") ?? [];
  if (number) {
    show(Math.max(1, Math.min(Number(number), slides.length)) - 1, Number(step));
    return;
  }
  const target = document.querySelector(":target") ?? document.getElementById(location.hash.slice(1));
  const index = slides.findIndex((slide) => slide.contains(target));
  if (index < 0) redraw();
  else show(index, Number.POSITIVE_INFINITY);
  target?.scrollIntoView({ block: "nearest" });
}

const openHelp = setUpHelp();
listenToKeys({
  onMove: go,
  onTyping: (digits) => (digits ? say(`Go to slide ${digits}`) : redraw()),
  onNumber: goToNumber,
  onHelp: openHelp,
});
bar?.querySelector("[data-help]")?.addEventListener("click", openHelp);
for (const button of bar?.querySelectorAll<HTMLElement>("[data-move]") ?? []) {
  button.addEventListener("click", () => go(button.dataset.move === "1" ? "next" : "previous"));
}
addEventListener("hashchange", followAddress);
addEventListener("load", followAddress);
watchSizes(refit);
document.documentElement.classList.add("mq-presenting");
bar?.removeAttribute("hidden");
fitSheetsForPrint(slides, redraw);
followAddress();
