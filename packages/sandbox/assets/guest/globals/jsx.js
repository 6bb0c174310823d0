/** An element is plain data: `{ jsx: true, type, props }`. Whoever draws it calls a `type` that is a function. */
export const jsx = {
  Fragment: "",
  createElement(type, attributes, ...children) {
    const { key: _key, ...props } = attributes ?? {};
    if (children.length > 0) props.children = children.length === 1 ? children[0] : children;
    return { jsx: true, type, props };
  },
};
