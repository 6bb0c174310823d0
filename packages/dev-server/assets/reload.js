// Reloads the page when the server has a newer version of the site, and keeps the reader's place.
const RETRY_MS = 500;
// One for the tab, since a reload ends at another address when `url` has changed.
const PLACE_KEY = "marquetry-place";
const { version } = document.querySelector('script[src$="/.marquetry/reload.js"]').dataset;
const panel = document.querySelector("marquetry-problems")?.shadowRoot?.querySelector("details");

function connect() {
  const socket = new WebSocket(new URL("versions", import.meta.url.replace(/^http/, "ws")));
  socket.addEventListener("message", ({ data }) => {
    if (data !== version) reload();
  });
  socket.addEventListener("close", () => setTimeout(connect, RETRY_MS));
}

function reload() {
  // A page that stands in for a broken one is too short to scroll, and passes the place on.
  if (document.documentElement.scrollHeight > innerHeight) {
    const folded = panel && !panel.open ? panel.textContent : undefined;
    sessionStorage.setItem(PLACE_KEY, JSON.stringify({ left: scrollX, top: scrollY, folded }));
  }
  location.reload();
}

function restorePlace() {
  const [navigation] = performance.getEntriesByType("navigation");
  const place = JSON.parse(sessionStorage.getItem(PLACE_KEY));
  if (!place || document.documentElement.scrollHeight <= innerHeight) return;
  sessionStorage.removeItem(PLACE_KEY);
  if (navigation?.type !== "reload") return;
  if (panel && panel.textContent === place.folded) panel.open = false;
  const scroll = () => scrollTo({ left: place.left, top: place.top, behavior: "instant" });
  scroll();
  // Pictures that arrive later move the text.
  addEventListener("load", scroll);
}

connect();
restorePlace();
