// Runs in the preview before the theme's script. The real storage is shared by every text, and by any site on this host.
import type { FrameWithMemory } from "./preview-memory.ts";

Object.defineProperty(window, "localStorage", { value: (frameElement as FrameWithMemory | null)?.memory });
