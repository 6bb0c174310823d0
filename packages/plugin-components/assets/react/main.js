import { isStub, render } from "marquetry:render";
import * as tool from "marquetry:tool";
import * as React from "react";

const isOwn = (type) => type != null && !isStub(type) && !type.builtIn;

/** Makes global what needs no import, and returns the names of the site's own components among that. */
export function install(maps) {
  const hooks = Object.entries(React).filter(([name]) => /^use[A-Z]|^Fragment$/.test(name));
  const mapped = maps.flatMap((load) => Object.entries(load())).filter(([name]) => /^[A-Z]/.test(name));
  Object.assign(globalThis, tool.GLOBALS, Object.fromEntries([...hooks, ...mapped]), { React });
  return mapped.filter(([, type]) => isOwn(type)).map(([name]) => name);
}

/** `steps` lead from the page through the partials that hold a use, to the use itself. */
export function draw(steps, children, page) {
  Object.assign(React.drawing, { page, hasState: false, ids: page.ids });
  let names = {
    props: {},
    frontMatter: page.frontMatter,
    frontmatter: page.frontMatter,
    contentTitle: page.title,
  };
  let value;
  for (const { scope, code } of steps) {
    if (value) names = { ...names, ...value.props, props: value.props };
    names = { ...names, ...scope() };
    value = code(names);
  }
  if (React.isValidElement(value) && isStub(value.type)) return { foreign: value.type };
  const given = children.map((child) =>
    typeof child === "string" ? child : React.createElement({ slot: child.slot }, child.props),
  );
  const unknowns = [];
  const json = JSON.stringify(
    render(given.length > 0 ? React.cloneElement(value, {}, ...given) : value, unknowns),
  );
  return { json, unknown: unknowns[0], hasState: React.drawing.hasState, ids: React.drawing.ids };
}
