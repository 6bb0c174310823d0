import type { State } from "../analysis/messages.ts";
import type { Catalog, Sample } from "../catalog.ts";
import { byId } from "./elements.ts";
import { warn } from "./notice.ts";

interface Listeners {
  onChange(changes: Partial<State>): void;
  onSample(sample: Sample): void;
}

/** The menus of the two dialects and of the samples. */
export class Menus {
  readonly #dialect = byId<HTMLSelectElement>("dialect");
  readonly #target = byId<HTMLSelectElement>("target");
  readonly #sample = byId<HTMLSelectElement>("sample");
  readonly #samples: Sample[];

  constructor({ dialects, samples }: Catalog, { onChange, onSample }: Listeners) {
    this.#samples = samples;
    for (const { name, description } of dialects) {
      const option = (): HTMLOptionElement => Object.assign(new Option(name), { title: description });
      this.#dialect.add(option());
      if (name !== "auto") this.#target.add(option());
    }
    for (const { name } of samples) this.#sample.add(new Option(name));

    this.#dialect.addEventListener("change", () => onChange({ dialect: this.#dialect.value }));
    this.#target.addEventListener("change", () => onChange({ target: this.#target.value }));
    this.#sample.addEventListener("change", () => {
      const sample = samples.find(({ name }) => name === this.#sample.value);
      if (sample) onSample(sample);
    });
  }

  show({ text, dialect, target }: State): void {
    this.#dialect.value = dialect;
    this.#target.value = target;
    this.#sample.value =
      this.#samples.find((one) => one.text === text && one.dialect === dialect)?.name ?? "";
  }

  /** A link's state, with the fallback's dialects in place of any that the menus lack. */
  offered(linked: State, fallback: State): State {
    const dialect = offeredBy(this.#dialect, linked.dialect, fallback.dialect);
    return { ...linked, dialect, target: offeredBy(this.#target, linked.target, fallback.target) };
  }
}

function offeredBy(menu: HTMLSelectElement, dialect: string, fallback: string): string {
  if ([...menu.options].some(({ value }) => value === dialect)) return dialect;
  warn(`This link names a dialect that the playground lacks, so ${fallback} takes its place.`, "address");
  return fallback;
}
