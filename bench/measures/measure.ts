interface MeasureSettings {
  /** The command line's entry file. */
  cli: string;
  /** Where real pages are taken from. */
  folders: string[];
  pages: number;
  runs: number;
  /** Only the floods with this in their name are run. */
  flood: string;
  /** An empty folder, removed afterwards. */
  scratch: string;
  /** Shows a line at once, ahead of the report. */
  print(line: string): void;
}

/** Measures one thing, and returns the lines of its report. */
export type Measure = (settings: MeasureSettings) => Promise<string[]>;
