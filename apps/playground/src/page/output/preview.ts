import { mention } from "../notice.ts";
import { previewDocument } from "./preview-document.ts";
import { type FrameWithMemory, PreviewMemory, startingChoices } from "./preview-memory.ts";

/**
 * The theme's script sets a page up once, so each version gets a new frame. It loads out of sight and
 * then takes the old one's place and scroll position, without a flash.
 */
export class Preview {
  readonly #parent: HTMLElement;
  #shown: HTMLIFrameElement | undefined;
  #loading: HTMLIFrameElement | undefined;
  #latest: string | undefined;
  #memory = new PreviewMemory();
  #startingChoices = "";
  #isAnotherText = false;

  constructor(parent: HTMLElement) {
    this.#parent = parent;
  }

  show(content: string): void {
    if (content === this.#latest) return;
    this.#latest = content;
    if (!this.#loading) this.#load(content);
  }

  /** What is shown next is another text: it starts at its top, with none of the reader's choices. */
  startAfresh(): void {
    this.#isAnotherText = true;
    this.#latest = undefined;
  }

  followScheme(): void {
    const root = this.#shown?.contentDocument?.documentElement;
    const { scheme } = document.documentElement.dataset;
    if (root && root.dataset.scheme !== scheme) root.dataset.scheme = scheme;
  }

  #load(content: string): void {
    const page = previewDocument(content);
    const [isAnotherText, choices] = [this.#isAnotherText, startingChoices(page)];
    if (isAnotherText || choices !== this.#startingChoices) this.#memory = new PreviewMemory();
    this.#isAnotherText = false;
    this.#startingChoices = choices;

    const frame: FrameWithMemory = document.createElement("iframe");
    const srcdoc = `<!doctype html>${page.documentElement.outerHTML}`;
    Object.assign(frame, { title: "The page", className: "loading", srcdoc, memory: this.#memory });
    const onLoad = (): void => {
      if (!isAnotherText) frame.contentWindow?.scrollTo(0, this.#shown?.contentWindow?.scrollY ?? 0);
      this.#swapIn(frame);
      const isBehind = this.#latest !== content || this.#isAnotherText;
      if (this.#latest !== undefined && isBehind) this.#load(this.#latest);
    };
    frame.addEventListener("load", onLoad, { once: true });
    this.#loading = frame;
    this.#parent.append(frame);
  }

  #swapIn(frame: HTMLIFrameElement): void {
    frame.contentDocument?.addEventListener("click", (event) => followLink(event, frame));
    frame.className = "";
    this.#shown?.remove();
    this.#shown = frame;
    this.#loading = undefined;
    this.followScheme();
  }
}

/** Left alone, any link would take the frame away from the page. */
function followLink(event: MouseEvent, frame: HTMLIFrameElement): void {
  const href = (event.target as Element).closest("a")?.getAttribute("href");
  if (typeof href !== "string") return;
  event.preventDefault();
  if (href.startsWith("#")) frame.contentWindow?.location.replace(`about:srcdoc${href}`);
  else if (/^(https?|mailto):/i.test(href)) open(href, "_blank", "noreferrer");
  else mention(`The playground has only this page, so "${href}" leads nowhere.`);
}
