import { expect, test } from "bun:test";
import { type HTMLElement, Window } from "happy-dom";
import { buildAssets } from "../src/build-assets.ts";

const { js } = await buildAssets({ contentOnly: true });

const tab = (label: string, body = "") => `<div class="mq-tab-panel" data-label="${label}">${body}</div>`;
const tabs = (...panels: string[]) => `<div class="mq-tabs">${panels.join("")}</div>`;
const fold = (label: string, body = "") =>
  `<details class="mq-dropdown"><summary>${label}</summary>${body}</details>`;

/** Runs the script on a page. `earlier` is a visit whose storage this one inherits. */
function visit(content: string, path = "/a/", earlier?: Window): Window {
  const window = new Window({ url: `http://localhost${path}` });
  for (const [key, value] of Object.entries(earlier?.localStorage ?? {})) {
    window.localStorage.setItem(key, value);
  }
  window.document.body.innerHTML = `<main>${content}</main>`;
  window.eval(js);
  return window;
}

const all = (window: Window, selector: string) => [...window.document.querySelectorAll(selector)];
const texts = (window: Window, selector: string) => all(window, selector).map((found) => found.textContent);
const click = (window: Window, selector: string, index = 0) =>
  (all(window, selector)[index] as HTMLElement).click();

test("the latest label that a group has wins", () => {
  const first = visit(tabs(tab("npm"), tab("bun"), tab("deno")));
  click(first, "button", 1);
  click(first, "button", 2);
  const second = visit(tabs(tab("npm"), tab("bun")) + tabs(tab("bun"), tab("deno")), "/b/", first);
  expect(texts(second, "button.active")).toEqual(["bun", "deno"]);
});

test("choosing an inner tab does not switch the group around it", () => {
  const window = visit(tabs(tab("A", tabs(tab("A"), tab("B"))), tab("B")));
  click(window, ".mq-tab-panel button", 1);
  expect(texts(window, "button.active")).toEqual(["A", "B"]);
});

test("a link opens every level around its target", () => {
  const window = visit(
    fold("Outer", tabs(tab("A"), tab("B", fold("Inner", '<p id="é"></p>')))),
    "/a/#%C3%A9",
  );
  expect(texts(window, "[open] > summary, button.active")).toEqual(["Outer", "B", "Inner"]);
});

test("a tick stays with its item when another is added before it", () => {
  const list = (...labels: string[]) =>
    `<ul class="mq-checklist">${labels.map((label) => `<li><input type="checkbox" aria-label="${label}">`).join("")}</ul>`;
  const first = visit(list("Old"));
  click(first, "input");
  const second = visit(list("New", "Old"), "/a/index.html", first);
  expect(all(second, "input").map((box) => box.matches(":checked"))).toEqual([false, true]);
});

test("folds open for printing, and close after it", () => {
  const window = visit(fold("Terms"));
  window.dispatchEvent(new window.Event("beforeprint"));
  expect(all(window, "[open]")).toHaveLength(1);
  window.dispatchEvent(new window.Event("afterprint"));
  expect(all(window, "[open]")).toHaveLength(0);
});
