export interface MeasureSettings {
  /** The command line's entry file. */
  cli: string;
  /** Where real pages are taken from. */
  folders: string[];
  pages: number;
  runs: number;
  /** An empty folder, removed afterwards. */
  scratch: string;
}

/** Measures one thing, and returns the lines of its report. */
export type Measure = (settings: MeasureSettings) => Promise<string[]>;
