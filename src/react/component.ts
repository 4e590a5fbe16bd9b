/**
 * Makes the React component of a tag. `@lit/react` does not serve here: it sets every property on every render, which
 * would take back the user's edits, and it has no notion of the attributes that stand for engine properties.
 */
import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react';
import { kebabCase } from '../elements/foundation/attributes.js';
import type { CamelCaseAttributes, CamelCaseHandlers, ElementOf, Merged, Properties, Tag } from '../typings/props.js';

export type Component<T extends Tag> = ForwardRefExoticComponent<
  Merged<HTMLAttributes<ElementOf<T>>, CamelCaseAttributes<T> & Properties<T> & CamelCaseHandlers<T>> &
    RefAttributes<ElementOf<T>>
>;

type Props = Record<string, unknown>;

const HANDLER = /^onGo[A-Z]/;
const LEFT_TO_REACT = /^(on[A-Z].*|children|style|hidden|inert|suppress.*|dangerouslySetInnerHTML)$/;
const ONE_WORD = /^(accessKey|autoFocus|contentEditable|spellCheck|tabIndex)$/;

/** React 18 warns of a layout effect on the server, where no effect runs anyway. */
const useEarlyEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Attributes are rendered, so they are in a server's HTML too. They go as text, since React 19 drops `false`. */
function renderedProps(props: Props, properties: readonly string[]): Props {
  const rendered: Props = {};
  for (const [name, value] of Object.entries(props)) {
    if (value == null || properties.includes(name) || HANDLER.test(name)) continue;
    if (LEFT_TO_REACT.test(name)) rendered[name] = value === false ? undefined : value;
    else if (name === 'className') rendered.class = value;
    else rendered[ONE_WORD.test(name) ? name.toLowerCase() : kebabCase(name)] = String(value);
  }
  return rendered;
}

/** @param properties the props to set on the element, in this order, each only when it has changed. */
export function component<T extends Tag>(tag: T, properties: readonly string[]): Component<T> {
  const wrapper = forwardRef<HTMLElement, Props>((props, outerRef) => {
    const ref = useRef<HTMLElement & Props>(null);
    const applied = useRef<Props>({});
    useImperativeHandle(outerRef, () => ref.current!, []);

    useEarlyEffect(() => {
      const element = ref.current!;
      const listening = new AbortController();
      for (const [name, handler] of Object.entries(props)) {
        if (!HANDLER.test(name) || typeof handler !== 'function') continue;
        element.addEventListener(kebabCase(name).slice('on-'.length), handler as EventListener, listening);
      }
      const before = applied.current;
      applied.current = props;
      for (const name of properties) if (props[name] !== before[name]) element[name] = props[name];
      return () => listening.abort();
    });

    // The element writes attributes of its own once it is upgraded, which may be before hydration.
    return createElement(tag, { ...renderedProps(props, properties), ref, suppressHydrationWarning: true });
  });
  wrapper.displayName = tag;
  return wrapper as unknown as Component<T>;
}
