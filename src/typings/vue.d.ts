/** The tags in Vue templates. Vue's checker turns the names of attributes into camel case. */
import type { HTMLAttributes, PublicProps } from 'vue';
import type { CamelCaseAttributes, CamelCaseHandlers, ElementOf, Merged, Properties, Tag } from './props.js';

type Elements = {
  [T in Tag]: new () => ElementOf<T> & {
    $props: Merged<
      HTMLAttributes & PublicProps & { slot?: string },
      CamelCaseAttributes<T> & Properties<T> & CamelCaseHandlers<T>
    >;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}
