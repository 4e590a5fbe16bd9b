const MOST_CACHED = 512;

/** Whether a colour or font needs the page's styles to have a meaning. */
function isContextual(css: string): boolean {
  return css.includes('var(') || css.includes('light-dark(') || css === 'currentColor' || css === 'currentcolor';
}

/** Replaces each `var(--name, fallback)`, innermost first. */
function substitute(css: string, lookUp: (name: string) => string): string {
  let text = css;
  for (
    let start = text.lastIndexOf('var(');
    start >= 0;
    start = start === 0 ? -1 : text.lastIndexOf('var(', start - 1)
  ) {
    let end = start + 'var('.length;
    for (let depth = 1; end < text.length && depth > 0; end++)
      depth += text[end] === '(' ? 1 : text[end] === ')' ? -1 : 0;
    const [name, ...fallback] = text.slice(start + 'var('.length, end - 1).split(',');
    text = text.slice(0, start) + (lookUp(name.trim()) || fallback.join(',').trim()) + text.slice(end);
  }
  return text;
}

/** Gives the CSS custom properties in colours and fonts the values that they have at an element. */
export class Tokens {
  /** An element with no size or content, whose colour this may set. Without one, fallbacks are used. */
  probe: HTMLElement | null = null;
  /** Told of each colour and font just before it is first read, so that an element can watch it for changes. */
  onFirstUse: ((css: string, sort: 'color' | 'font') => void) | null = null;
  readonly #colors = new Map<string, string>();
  readonly #fonts = new Map<string, string>();

  /** A colour that a canvas or a stand-alone SVG understands. */
  color(css: string): string {
    if (!isContextual(css)) return css;
    const known = this.#colors.get(css);
    if (known !== undefined) return known;
    this.onFirstUse?.(css, 'color');
    return remember(this.#colors, css, this.#readColor(css));
  }

  /** A font that a canvas or a stand-alone SVG understands. */
  font(css: string): string {
    if (!css.includes('var(')) return css;
    const known = this.#fonts.get(css);
    if (known !== undefined) return known;
    this.onFirstUse?.(css, 'font');
    return remember(this.#fonts, css, this.#substitute(css));
  }

  /** Reads the tokens in use again, and tells which sorts have changed. */
  refresh(): { colors: boolean; fonts: boolean } {
    const renew = (cache: Map<string, string>, read: (css: string) => string): boolean => {
      const changed = [...cache].filter(([css, known]) => cache.set(css, read(css)).get(css) !== known);
      return changed.length > 0;
    };
    return {
      colors: renew(this.#colors, (css) => this.#readColor(css)),
      fonts: renew(this.#fonts, (css) => this.#substitute(css)),
    };
  }

  #style(): CSSStyleDeclaration | undefined {
    return this.probe?.isConnected ? this.probe.ownerDocument.defaultView?.getComputedStyle(this.probe) : undefined;
  }

  #substitute(css: string): string {
    const style = this.#style();
    return substitute(css, (name) => style?.getPropertyValue(name).trim() ?? '');
  }

  #readColor(css: string): string {
    const plain = this.#substitute(css) || 'transparent';
    const style = this.#style();
    if (!style) return plain.replace(/^light-dark\(((?:[^(),]|\([^()]*\))*),.*$/, '$1');
    this.probe!.style.color = '';
    this.probe!.style.color = plain;
    return style.color;
  }
}

function remember(cache: Map<string, string>, css: string, value: string): string {
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(css, value);
  return value;
}

/** For objects that are in no diagram. */
export const NO_TOKENS = new Tokens();
