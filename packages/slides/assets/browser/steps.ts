/** Gives all that follows a `<!--stop-->` the `data-reveal` step at which it appears. Returns the last step. */
export function markSteps(slide: Element): number {
  let step = 0;
  let isAfterStop = false;

  function visit(parent: Element): void {
    const parentStep = step;
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node instanceof Comment) {
        isAfterStop = true;
        joinLists(node);
      } else if (node instanceof Element ? !node.matches(".footnotes") : node.textContent?.trim()) {
        if (isAfterStop) step++;
        isAfterStop = false;
        if (step > parentStep) node = marked(node, step);
        if (node instanceof Element) visit(node);
      }
    }
  }

  /** A stop between two items cuts their list in two, which is not what its author means. */
  function joinLists(stop: Comment): void {
    const { previousElementSibling: list, nextElementSibling: rest } = stop;
    if (!list?.matches("ul, ol") || rest?.tagName !== list.tagName) return;
    const tail = document.createElement("div");
    tail.append(...rest.childNodes);
    rest.remove();
    visit(tail);
    list.append(...tail.childNodes);
  }

  visit(slide);
  return step;
}

function marked(node: ChildNode, step: number): Element {
  const element = node instanceof Element ? node : document.createElement("span");
  if (element !== node) {
    node.replaceWith(element);
    element.append(node);
  }
  element.setAttribute("data-reveal", String(step));
  return element;
}

export function showStep(slide: Element, step: number): void {
  for (const element of slide.querySelectorAll("[data-reveal]")) {
    element.classList.toggle("mq-held", Number(element.getAttribute("data-reveal")) > step);
  }
}
