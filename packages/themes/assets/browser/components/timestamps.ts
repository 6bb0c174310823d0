/** A step's timestamp links to the video's own page. With a player on this page, it seeks that instead. */
export function setUpTimestamps(): void {
  for (const link of document.querySelectorAll<HTMLElement>("a.mq-step-time")) {
    link.addEventListener("click", (event) => {
      const player = document.querySelector(".mq-guide-video video, .mq-guide-video iframe");
      if (!player || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      player.scrollIntoView({ block: "nearest" });
      const seconds = Number(link.dataset.seconds);
      if (player instanceof HTMLVideoElement) seekFile(player, seconds);
      else seekEmbed(player as HTMLIFrameElement, seconds);
    });
  }
}

function seekFile(video: HTMLVideoElement, seconds: number): void {
  video.currentTime = seconds;
  // A browser may refuse to start it. The reader then presses play.
  video.play().catch(() => {});
}

/** Reloading works even before a lazy player has loaded, when a message to it would be lost. */
function seekEmbed(frame: HTMLIFrameElement, seconds: number): void {
  const address = new URL(frame.src);
  address.searchParams.set("autoplay", "1");
  if (address.hostname === "player.vimeo.com") address.hash = `t=${seconds}s`;
  else address.searchParams.set("start", String(seconds));
  // A new frame, since changing the old one's address would add to the browser's history.
  const next = frame.cloneNode() as HTMLIFrameElement;
  next.src = address.href;
  frame.replaceWith(next);
}
