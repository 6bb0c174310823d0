import { word } from "../words.ts";
import { enlarge } from "./enlarge.ts";

interface Mermaid {
  initialize(settings: Record<string, unknown>): void;
  render(id: string, source: string): Promise<{ svg: string }>;
}

/** A diagram shrinks this far, which leaves its text 12 pixels high, and then scrolls. */
const SMALLEST_SCALE = 0.75;
/** A Gantt chart would take the window's width, and on a phone its labels would collide. */
const GANTT = { useWidth: 900, fontSize: 15, sectionFontSize: 15, barHeight: 24, leftPadding: 120 };

let drawings = 0;

/** Only a page with a diagram loads Mermaid, and it does so after this script. */
export function setUpDiagrams(): void {
  document.addEventListener("DOMContentLoaded", () => {
    const blocks = [...document.querySelectorAll<HTMLElement>(".mq-diagram")];
    const { mermaid } = globalThis as { mermaid?: Mermaid };
    if (blocks.length === 0 || !mermaid?.initialize) return;
    mermaid.initialize({ startOnLoad: false });

    // Mermaid has one configuration, so one round of drawing ends before the next starts.
    let queue = Promise.resolve();
    const redraw = (): void => {
      queue = queue.then(() => drawAll(blocks, mermaid));
    };
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
    new MutationObserver(redraw).observe(document.documentElement, { attributeFilter: ["data-scheme"] });
    redraw();
  });
}

async function drawAll(blocks: HTMLElement[], mermaid: Mermaid): Promise<void> {
  const { scheme } = document.documentElement.dataset;
  const isDark = scheme ? scheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  useTheme(mermaid, isDark ? "dark" : "neutral");
  for (const block of blocks) await draw(block, mermaid);
  if (!isDark) return;
  // Printing does not wait for a drawing, so the light one is made ahead.
  useTheme(mermaid, "neutral");
  for (const block of blocks) {
    if (block.dataset.diagram !== "drawn" || block.querySelector(".mq-diagram-print")) continue;
    block.append(box("mq-diagram-print", await svgOf(block, mermaid).catch(() => "")));
  }
}

function useTheme(mermaid: Mermaid, theme: string): void {
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    theme,
    // Mermaid's own limits refuse diagrams that a tool draws from a schema or a graph of modules.
    maxTextSize: 500_000,
    maxEdges: 2000,
    gantt: GANTT,
    fontFamily: getComputedStyle(document.body).fontFamily,
  });
}

/** Mermaid measures its text in the body, so a block in a closed tab gets the right size too. */
async function svgOf(block: HTMLElement, mermaid: Mermaid): Promise<string> {
  const code = block.querySelector("pre")?.cloneNode(true) as HTMLElement;
  for (const added of code.querySelectorAll(".mq-line-sign, .mq-annotation")) added.remove();
  return (await mermaid.render(`mq-diagram-${++drawings}`, code.textContent)).svg;
}

async function draw(block: HTMLElement, mermaid: Mermaid): Promise<void> {
  const output = box("mq-diagram-output", "");
  try {
    output.innerHTML = await svgOf(block, mermaid);
    keepReadable(output);
    block.dataset.diagram = "drawn";
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split(/:?\n/);
    output.textContent = `${word("diagram_failed", "This diagram cannot be drawn.")} ${reason}`;
    block.dataset.diagram = "failed";
  }
  block.querySelector(".mq-diagram-output")?.remove();
  block.append(output);
}

function keepReadable(output: HTMLElement): void {
  const svg = output.querySelector("svg");
  const width = svg?.viewBox.baseVal?.width;
  if (!svg || !width) return;
  output.style.setProperty("--mq-diagram-least", `${width * SMALLEST_SCALE}px`);
  const button = document.createElement("button");
  button.className = "mq-diagram-enlarge";
  button.title = word("enlarge", "Enlarge");
  button.addEventListener("click", () => {
    const fitted = Math.min(innerWidth * 0.9, (innerHeight * 0.9 * width) / svg.viewBox.baseVal.height);
    enlarge(svg.cloneNode(true) as SVGElement, Math.max(width, Math.min(fitted, 2 * width)));
  });
  output.append(button);
}

function box(className: string, innerHTML: string): HTMLElement {
  return Object.assign(document.createElement("div"), { className, innerHTML });
}
