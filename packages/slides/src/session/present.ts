import type { Diagnostic } from "@marquetry/core";
import type { Show } from "../show.ts";
import { Presentation, type PresentOptions } from "./presentation.ts";
import { takeTerminal } from "./terminal.ts";
import { watchFiles } from "./watch.ts";

const CLOCK_MILLISECONDS = 500;

/** Presents until the speaker quits. Gives the deck that was last shown, and the faults in rendering it. */
export async function present(options: PresentOptions): Promise<{ show: Show; faults: Diagnostic[] }> {
  const talk = new Presentation(options);
  const cleanUps: (() => void)[] = [];
  try {
    await new Promise<void>((end, fail) => {
      const update = (change?: () => void): void => {
        try {
          change?.();
          if (talk.hasQuit) end();
          else talk.draw();
        } catch (error) {
          fail(error);
        }
      };
      const events = {
        key: (key: string) => update(() => talk.press(key)),
        redraw: () => update(() => talk.restage()),
        end,
        fail,
      };
      const clock = setInterval(update, CLOCK_MILLISECONDS);
      cleanUps.push(() => clearInterval(clock));
      const files = (): string[] => talk.files;
      cleanUps.push(watchFiles(files, () => update(() => talk.reload())));
      cleanUps.push(takeTerminal(options.terminal, events, options.display.graphics?.clear ?? ""));
      update();
    });
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
  return { show: talk.show, faults: talk.faults };
}
