export interface Sample {
  name: string;
  /** The dialect that it is read in. */
  dialect: string;
  text: string;
}

/** What the build knows and the page needs before its worker has loaded. */
export interface Catalog {
  dialects: { name: string; description: string }[];
  /** The first one greets a visitor. */
  samples: [Sample, ...Sample[]];
}
