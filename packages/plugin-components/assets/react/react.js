// This folder runs inside the sandbox. Here is as much of React as one drawing needs: state keeps its first value.

/** What belongs to the drawing that is under way. */
export const drawing = { page: {}, hasState: false, ids: 0 };

export const { createElement, Fragment } = globalThis.__jsx;
export const StrictMode = Fragment;
export const Suspense = Fragment;

const nothing = () => {};
const same = (value) => value;

export function useState(first) {
  drawing.hasState = true;
  return [typeof first === "function" ? first() : first, nothing];
}

export const useReducer = (_reducer, first, prepare = same) => useState(() => prepare(first));
export const useRef = (current) => ({ current });
export const createRef = () => ({ current: null });
export const useMemo = (make) => make();
export const useCallback = same;
export const useDeferredValue = same;
export const useEffect = nothing;
export const useLayoutEffect = nothing;
export const useImperativeHandle = nothing;
export const useTransition = () => [false, nothing];
export const useId = () => `own-${++drawing.ids}`;
export const useSyncExternalStore = (_subscribe, inBrowser, onServer = inBrowser) => onServer();
export const memo = same;
export const forwardRef = (draw) => (props) => draw(props, null);

export function createContext(value) {
  const context = { value };
  context.provides = context;
  context.Provider = context;
  context.Consumer = ({ children }) => children(context.value);
  return context;
}

export const useContext = (context) => context.value;
export const isValidElement = (value) => value?.jsx === true;

export function cloneElement({ type, props }, changes, ...children) {
  return createElement(type, { ...props, ...changes }, ...children);
}

const toArray = (children) =>
  [children].flat(Infinity).filter((child) => child != null && typeof child !== "boolean");

export const Children = {
  toArray,
  map: (children, change) => toArray(toArray(children).map(change)),
  forEach: (children, visit) => toArray(children).forEach(visit),
  count: (children) => toArray(children).length,
  only: (children) => toArray(children)[0],
};

export class Component {
  constructor(props) {
    this.props = props;
  }
  setState() {}
}
export const PureComponent = Component;
