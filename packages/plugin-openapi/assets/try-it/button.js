// Gives each operation its button. The form is not loaded until one is pressed.
(() => {
  const folder = new URL("try-it/", document.currentScript.src);
  const words = window.mqTryItWords;
  let loaded;

  function load(tag, attributes) {
    return new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement(tag), attributes, { onload, onerror }));
    });
  }

  async function open(button, request) {
    loaded ??= Promise.all([
      load("link", { rel: "stylesheet", href: new URL("form.css", folder) }),
      load("script", { src: new URL("form.js", folder) }),
    ]);
    try {
      await loaded;
      button.textContent = words.try_it;
      dispatchEvent(new CustomEvent("mq-try-it", { detail: { request, words } }));
    } catch {
      loaded = undefined;
      button.textContent = words.try_not_loaded;
    }
  }

  for (const holder of document.querySelectorAll(".mq-api[data-request]")) {
    const request = JSON.parse(holder.dataset.request);
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "mq-try-open", textContent: words.try_it });
    button.setAttribute("aria-haspopup", "dialog");
    button.addEventListener("click", () => open(button, request));
    holder.querySelector(".mq-api-endpoint")?.prepend(button);
  }
})();
