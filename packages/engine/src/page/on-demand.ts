import type { StartContext } from "@marquetry/site-model";

/** Thrown through a plugin by a page that needs what is still loading. That page is drawn again afterwards. */
export class StillLoading extends Error {
  readonly loaded: Promise<void>;

  constructor(loaded: Promise<void>) {
    super("What this page needs is still loading");
    this.loaded = loaded;
  }
}

/** For a caller that cannot wait once it draws pages. */
export const loadAtOnce: StartContext["onDemand"] = async (load) => {
  const value = await load();
  return () => value;
};

/** For a caller that draws each page through `whenLoaded`. A failure is thrown at each page that asks. */
export const loadAtFirstUse: StartContext["onDemand"] = async <Value>(load: () => Promise<Value>) => {
  let loading: Promise<void> | undefined;
  let outcome: PromiseSettledResult<Value> | undefined;
  return () => {
    if (outcome?.status === "fulfilled") return outcome.value;
    if (outcome) throw outcome.reason;
    loading ??= Promise.allSettled([load()]).then(([settled]) => {
      outcome = settled;
    });
    throw new StillLoading(loading);
  };
};

export async function whenLoaded<Result>(draw: () => Result): Promise<Result> {
  for (;;) {
    try {
      return draw();
    } catch (error) {
      if (!(error instanceof StillLoading)) throw error;
      await error.loaded;
    }
  }
}
