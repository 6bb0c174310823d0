import type { ApiRequest } from "../../src/requests/request.ts";
import type { TryWords } from "../../src/try-it/offer.ts";
import { type Controls, controlsOf } from "./controls.ts";
import { element } from "./element.ts";
import { formOf, type TryForm } from "./form-data.ts";
import { requestOf } from "./request.ts";
import { viewOf } from "./response.ts";

/** A form that is opened again still has what was typed. */
const dialogs = new WeakMap<ApiRequest, HTMLDialogElement>();

addEventListener("mq-try-it", (event) => {
  const { request, words } = (event as CustomEvent<{ request: ApiRequest; words: TryWords }>).detail;
  const dialog = dialogs.get(request) ?? document.body.appendChild(dialogOf(formOf(request, words)));
  dialogs.set(request, dialog);
  if (!dialog.open) dialog.showModal();
});

function dialogOf(form: TryForm): HTMLDialogElement {
  const { words } = form;
  const title = `${form.method.toUpperCase()} ${form.path}`;
  const controls = controlsOf(form);
  const close = element("button", { type: "button", className: "mq-try-close" }, words.search_close);
  const head = element("div", { className: "mq-try-head" }, element("h2", { dir: "ltr" }, title), close);
  const send = element("button", { className: "mq-try-send" }, words.try_send);
  const fields = element("form", { className: "mq-try-fields" }, ...controls.rows, send);
  const status = element("p", { className: "mq-try-status", role: "status" });
  const answer = element("div");
  const result = element("div", { className: "mq-try-result" }, status, answer);
  const dialog = element("dialog", { className: "mq-try", ariaLabel: `${words.try_it}: ${title}` });
  dialog.append(head, fields, result);

  let pending: AbortController | undefined;
  fields.addEventListener("submit", async (event) => {
    event.preventDefault();
    pending?.abort();
    pending = new AbortController();
    const { signal } = pending;
    status.textContent = words.try_waiting;
    delete status.dataset.ok;
    answer.replaceChildren();
    const { ok, message, view = [] } = await exchange(form, controls, signal);
    if (signal.aborted) return;
    status.textContent = message;
    status.dataset.ok = String(ok);
    answer.replaceChildren(...view);
    status.scrollIntoView({ block: "start" });
  });
  close.addEventListener("click", () => dialog.close());
  // The page's own keys, such as the one that opens the search, do not reach through the form.
  dialog.addEventListener("keydown", (event) => event.stopPropagation());
  return dialog;
}

interface Outcome {
  ok: boolean;
  message: string;
  view?: HTMLElement[];
}

async function exchange(form: TryForm, controls: Controls, signal: AbortSignal): Promise<Outcome> {
  let request: Request;
  try {
    request = requestOf(form, controls, signal);
  } catch (error) {
    return { ok: false, message: (error as Error).message };
  }
  try {
    const response = await fetch(request);
    const message = `${response.status} ${response.statusText}`.trim();
    return { ok: response.ok, message, view: await viewOf(response, form) };
  } catch {
    // A browser does not tell a page whether CORS or the network was the cause.
    const { origin } = new URL(request.url);
    const message = form.words.try_refused.replace("{server}", origin).replace("{origin}", location.origin);
    return { ok: false, message };
  }
}
