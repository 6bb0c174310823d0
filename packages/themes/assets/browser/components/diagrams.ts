import { word } from "../words.ts";

interface Mermaid {
  initialize(settings: Record<string, unknown>): void;
  render(id: string, source: string): Promise<{ svg: string }>;
}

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
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    theme: isDark ? "dark" : "neutral",
    fontFamily: getComputedStyle(document.body).fontFamily,
  });
  for (const block of blocks) await draw(block, mermaid);
}

/** Mermaid measures its text in the body, so a block in a closed tab gets the right size too. */
async function draw(block: HTMLElement, mermaid: Mermaid): Promise<void> {
  const source = block.querySelector("pre")?.textContent ?? "";
  const output = document.createElement("div");
  output.className = "mq-diagram-output";
  try {
    output.innerHTML = (await mermaid.render(`mq-diagram-${++drawings}`, source)).svg;
    block.dataset.diagram = "drawn";
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split(/:?\n/);
    output.textContent = `${word("diagram_failed", "This diagram cannot be drawn.")} ${reason}`;
    block.dataset.diagram = "failed";
  }
  block.querySelector(".mq-diagram-output")?.remove();
  block.append(output);
}
