/** Images by URL. Each is requested once, however many Pictures show it, and lives as long as one of them does. */
import { BoundedCache } from '../../surface/bounded-cache.js';
import { createImage, hasNativeCanvas } from '../../surface/platform.js';

/** So many images outlive their Pictures, so that a new model or an undo shows them at once. */
const MOST_KEPT = 50;

/** Browsers drop leading control characters and any tab or newline before they read a scheme. */
function schemeOf(url: string): string {
  const start = url.replace(/[^\x21-\uffff]/g, '').slice(0, 32);
  return /^([a-z][a-z\d+.-]*):/i.exec(start)?.[1].toLowerCase() ?? '';
}

/** Whether following the URL would run code. */
export function isScriptUrl(url: string): boolean {
  return /^(java|vb)script$/.test(schemeOf(url));
}

/**
 * `linked` is for an image that is never fetched. Outside a browser only `data:` URLs are, since a URL in someone's
 * file must not make a server read its own disk or call its own network.
 */
export type ImageState = 'loading' | 'loaded' | 'failed' | 'linked';

export class SharedImage {
  readonly url: string;
  readonly element: HTMLImageElement | null = null;
  state: ImageState = 'loading';
  /** The `load` or `error` event, once there has been one. */
  event: Event | null = null;
  /** Whether anyone has been told that it failed. */
  isReported = false;
  #waiting: (() => void)[] = [];

  constructor(url: string, crossOrigin: string | null) {
    this.url = url;
    if (isScriptUrl(url)) {
      this.#settle('failed', new Event('error'));
      return;
    }
    const element = hasNativeCanvas() || url.startsWith('data:') ? createImage() : null;
    if (!element) {
      this.state = 'linked';
      return;
    }
    this.element = element;
    element.onload = (event) => this.#settle('loaded', event ?? new Event('load'));
    element.onerror = (event) => this.#settle('failed', event as Event);
    if (crossOrigin !== null) element.crossOrigin = crossOrigin === 'use-credentials' ? crossOrigin : 'anonymous';
    element.src = url;
  }

  /** Calls back once the image has loaded or failed, and never before this call has returned. */
  whenSettled(callback: () => void): void {
    if (this.state === 'linked') return;
    // A task, not a microtask: error callbacks that keep trading one bad source for another must not freeze the page.
    if (this.#waiting.push(callback) === 1 && this.state !== 'loading') setTimeout(() => this.#callWaiting());
  }

  #settle(state: ImageState, event: Event): void {
    this.state = state;
    this.event = event;
    this.#callWaiting();
  }

  #callWaiting(): void {
    for (const callback of this.#waiting.splice(0)) callback();
  }
}

/** For each URL, the image for each cross-origin mode. */
type Variants = Map<string | null, SharedImage>;

const byUrl = new Map<string, WeakRef<Variants>>();
/** An image keeps its entry alive. */
const entries = new WeakMap<SharedImage, Variants>();
const recent = new BoundedCache<string, Variants>(MOST_KEPT);
let registry: FinalizationRegistry<string> | undefined;

export function sharedImage(url: string, crossOrigin: string | null): SharedImage {
  let variants = byUrl.get(url)?.deref();
  if (!variants) {
    variants = recent.set(url, new Map());
    byUrl.set(url, new WeakRef(variants));
    registry ??= new FinalizationRegistry((gone) => byUrl.get(gone)?.deref() ?? byUrl.delete(gone));
    registry.register(variants, url);
  }
  let image = variants.get(crossOrigin);
  if (!image) {
    image = new SharedImage(url, crossOrigin);
    variants.set(crossOrigin, image);
    entries.set(image, variants);
  }
  return image;
}

/** Makes the next Picture that asks for the URL, or for any URL, request it again. */
export function forgetImages(url?: string): void {
  if (url === undefined) {
    byUrl.clear();
    recent.clear();
  } else {
    byUrl.delete(url);
    recent.delete(url);
  }
}

/** Forgets an image unless a newer one has taken its place, so that many Pictures that reload it make one request. */
export function forgetImage(image: SharedImage): void {
  if (byUrl.get(image.url)?.deref() === entries.get(image)) forgetImages(image.url);
}
