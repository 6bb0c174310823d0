export interface Layer {
  /** A package may import only packages of a lower level. */
  level: number;
  /** Runs on Node, Bun and in a browser, so it uses the API of none of them. */
  portable: boolean;
  /** Reaches files only through `FileSystem`, so that it reads a commit or unsaved text as it does a disk. */
  diskless?: boolean;
}

/** The first row that fits a folder counts. */
const LAYERS: [folder: RegExp, layer: Layer][] = [
  [/^packages\/core$/, { level: 0, portable: true }],
  [/^packages\/(render-kit|words)$/, { level: 0.5, portable: true }],
  [/^packages\/(syntax-.+|render-.+|highlight|projectpublic-client)$/, { level: 1, portable: true }],
  [/^packages\/preset$/, { level: 2, portable: true }],
  [/^packages\/lint$/, { level: 3, portable: true }],
  [/^packages\/site-model$/, { level: 1, portable: true }],
  [/^packages\/sandbox$/, { level: 2, portable: false }],
  [/^packages\/(source-kit|marque-compat)$/, { level: 3, portable: false }],
  [/^packages\/themes$/, { level: 4, portable: false }],
  [/^packages\/file-kit$/, { level: 4, portable: false }],
  // The engine shares a level with the sources and plugins, so that neither side can import the other.
  [/^packages\/(engine|plugin-.+)$/, { level: 5, portable: false }],
  [/^packages\/source-.+$/, { level: 5, portable: false, diskless: true }],
  [/^packages\/(site|slides)$/, { level: 6, portable: false }],
  [/^packages\/(audit|check|convert|dev-server|migrate)$/, { level: 7, portable: false }],
  [/^apps\/.+$/, { level: 8, portable: false }],
];

export function layerOf(folder: string): Layer | undefined {
  return LAYERS.find(([pattern]) => pattern.test(folder))?.[1];
}
