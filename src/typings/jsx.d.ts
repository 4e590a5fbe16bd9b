/** The tags themselves in the JSX of React 19. */
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Attributes, ElementOf, Handlers, Merged, Properties, Tag } from './props.js';

/** React drops an attribute that is `false`, which would leave a default of true in force. `"false"` works. */
type WithoutFalse<Props> = { [Name in keyof Props]: Exclude<Props[Name], false> };

type Elements = {
  [T in Tag]: Merged<
    DetailedHTMLProps<HTMLAttributes<ElementOf<T>>, ElementOf<T>>,
    WithoutFalse<Attributes<T>> & Properties<T> & Handlers<T>
  >;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
