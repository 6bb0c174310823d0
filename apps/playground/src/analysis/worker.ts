// Our packages run here, so that a long page never holds up the typing.
import { analyse } from "./analyse.ts";
import type { State } from "./messages.ts";

addEventListener("message", ({ data }: MessageEvent<State>) => postMessage(analyse(data)));
