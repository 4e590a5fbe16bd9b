/** The tags in Svelte 5 markup. */
import type { HTMLAttributes } from 'svelte/elements';
import type { Attributes, ElementOf, Handlers, Merged, Properties, Tag } from './props.js';

type Elements = { [T in Tag]: Merged<HTMLAttributes<ElementOf<T>>, Attributes<T> & Properties<T> & Handlers<T>> };

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Elements {}
}
