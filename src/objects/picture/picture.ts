import { guarded, reportProblem } from '../../diagnostics/problems.js';
import { describeValue } from '../../diagnostics/wording.js';
import { Rect } from '../../geometry/rect.js';
import { Spot } from '../../geometry/spot.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, checked, property, propertyChanged, type PropertySpec } from '../../properties/property.js';
import { sizeOfImage, urlOfImage } from '../../surface/images.js';
import type { Area, Surface } from '../../surface/surface.js';
import { Flip, ImageStretch } from '../enumerations.js';
import type { Room } from '../frame.js';
import { GraphObject } from '../graph-object.js';
import { drawContent, frame, invalidate, measureContent, notify, takeArgument } from '../internals.js';
import { clamp } from '../measure.js';
import { aspectRatioOf, placeImage } from './image-placement.js';
import { mirror } from './mirror.js';
import { forgetImage, forgetImages, isScriptUrl, type SharedImage, sharedImage } from './shared-image.js';

/** What a Picture can show. */
export type PictureElement = HTMLImageElement | HTMLCanvasElement | HTMLVideoElement;

/** A promise that a Picture's image has loaded or failed, or null if it is not loading. */
export const imageLoading = Symbol('imageLoading');

const WHOLE_IMAGE = new Rect(NaN, NaN, NaN, NaN).freeze();
const drawable = kinds.satisfying<PictureElement | null>(
  'an image, a canvas, a video or null',
  (value) => value === null || typeof (value as PictureElement).width === 'number',
);

/** Shows an image from a URL, or an image, canvas or video element. */
export class Picture extends GraphObject {
  /** The URL of the image. Pictures with the same URL share one request. */
  @property(kinds.string, '', Affects.Size) declare source: string;
  /** Gives the `crossOrigin` to request the image with: `"anonymous"` or `"use-credentials"`. */
  @property(kinds.callback, null, Affects.Size) declare sourceCrossOrigin: ((picture: Picture) => string | null) | null;
  /** The part of the image to show, in its pixels. The default, all NaN, is the whole. */
  @property(kinds.rect, WHOLE_IMAGE, Affects.Size) declare sourceRect: Rect;
  /** How the image follows the Picture's size. */
  @property(kinds.enumeration(ImageStretch), ImageStretch.Fill, Affects.Paint) declare imageStretch: ImageStretch;
  /** Where an image goes that does not match the Picture's size. */
  @property(kinds.spot, Spot.Center, Affects.Paint) declare imageAlignment: Spot;
  /** How it is mirrored. */
  @property(kinds.enumeration(Flip), Flip.None, Affects.Paint) declare flip: Flip;
  /** Called when the {@link source} has loaded, even if another Picture loaded it before. */
  @property(kinds.callback, null) declare successFunction: ((picture: Picture, event: Event) => void) | null;
  /** Called when the {@link source} cannot be loaded. Without it, the diagram gives a warning. */
  @property(kinds.callback, null) declare errorFunction: ((picture: Picture, event: Event) => void) | null;

  #givenElement: PictureElement | null = null;
  /** Requested when first needed, by which time bindings have replaced a template's source, and all else is set. */
  #requested: SharedImage | null = null;

  constructor(init?: Partial<Picture>);
  constructor(source?: string, init?: Partial<Picture>);
  constructor(sourceOrInit?: string | Partial<Picture>, init?: Partial<Picture>) {
    super();
    if (typeof sourceOrInit === 'object') assignProperties(this, sourceOrInit);
    else if (sourceOrInit !== undefined) this.source = sourceOrInit;
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Picture';
  }

  /** What is shown: the element that was set, or else the image of the {@link source}. Setting a source clears it. */
  get element(): PictureElement | null {
    return this.#givenElement ?? this.#image()?.element ?? null;
  }
  set element(value: PictureElement | null) {
    const oldValue = this.#givenElement;
    const newValue = checked(this, 'element', drawable, value ?? null);
    if (newValue === oldValue) return;
    this.#givenElement = newValue;
    this[notify]('element', Affects.Size, oldValue, newValue);
  }

  /** Draws it again, as is needed after its canvas or video has changed. */
  redraw(): void {
    this[invalidate](Affects.Paint);
  }

  /** Requests the {@link source} again. The browser may still answer from its own cache. */
  reloadSource(): void {
    if (this.#requested) forgetImage(this.#requested);
    else forgetImages(this.source);
    this.#requested = null;
    this.#image();
    this[invalidate](Affects.Size);
  }

  /** Forgets the image of a URL, or all images, so that new Pictures request them again. */
  static clearCache(url?: string): void {
    forgetImages(url);
  }

  override toString(): string {
    return `${super.toString()}(${describeValue(this.source)})`;
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.#givenElement = this.#givenElement;
    copy.#requestSoon();
  }

  #image(): SharedImage | null {
    if (this.#requested || this.source === '' || this.#givenElement) return this.#requested;
    const crossOrigin = guarded(this.diagram, 'A sourceCrossOrigin', () => this.sourceCrossOrigin?.(this));
    const image = (this.#requested = sharedImage(this.source, crossOrigin ?? null));
    if (image.state !== 'loaded' || this.successFunction) image.whenSettled(() => this.#settled(image));
    return image;
  }

  /**
   * A Picture that will be shown need not wait for the next frame to ask for its image. Callbacks are owed even to
   * one that is never measured, such as one that they are to make visible.
   */
  #requestSoon(): void {
    if (this.source === '') return;
    queueMicrotask(() => {
      const isShown = this.diagram && this.isVisibleObject() && this.part!.isVisible();
      if (isShown || this.successFunction || this.errorFunction) this.#image();
    });
  }

  #settled(image: SharedImage): void {
    if (image !== this.#requested) return;
    if (image.state === 'loaded') this.#imageArrived();
    const name = image.state === 'loaded' ? 'successFunction' : 'errorFunction';
    if (this[name]) guarded(this.diagram, `The ${name} of ${this.toString()}`, () => this[name]!(this, image.event!));
    else if (image.state === 'failed' && !image.isReported) {
      image.isReported = true;
      const cause = isScriptUrl(image.url) ? 'is a script, and was refused' : 'could not be loaded';
      reportProblem(this.diagram, { message: `The source of ${describePicture(this)} ${cause}.`, severity: 'warning' });
    }
  }

  #imageArrived(): void {
    this[invalidate](this.desiredSize.isReal() ? Affects.Paint : Affects.Size);
  }

  /** The element, if it has pixels to draw. */
  #readyElement(): PictureElement | null {
    const element = this.#givenElement ?? (this.#image()?.state === 'loaded' ? this.#requested!.element : null);
    return element && sizeOfImage(element).width > 0 ? element : null;
  }

  #sourceArea(element: PictureElement | null): Area {
    if (this.sourceRect.isReal()) return this.sourceRect;
    return { x: 0, y: 0, ...(element ? sizeOfImage(element) : { width: 0, height: 0 }) };
  }

  /** Calls back when an img or video element that was set gets its pixels. Answers whether there is such a wait. */
  #whenGivenElementLoads(callback: () => void): boolean {
    const element = this.#givenElement as Partial<HTMLImageElement & Pick<HTMLVideoElement, 'readyState'>> | null;
    if (!element?.addEventListener || (element.complete !== false && element.readyState !== 0)) return false;
    const waiting = new AbortController();
    const finish = (): void => {
      waiting.abort();
      callback();
    };
    for (const type of ['load', 'loadeddata', 'error']) element.addEventListener(type, finish, waiting);
    return true;
  }

  /** @internal */
  [imageLoading](): Promise<void> | null {
    let resolve!: () => void;
    const promise = new Promise<void>((settle) => (resolve = settle));
    if (this.#givenElement) return this.#whenGivenElementLoads(resolve) ? promise : null;
    if (this.#image()?.state !== 'loading') return null;
    this.#requested!.whenSettled(resolve);
    return promise;
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    if (spec.name === 'source') this.element = null;
    if (spec.name === 'source' || spec.name === 'sourceCrossOrigin') this.#requested = null;
    if (spec.name === 'source' || spec.name === 'successFunction' || spec.name === 'errorFunction') this.#requestSoon();
    super[propertyChanged](spec, oldValue, newValue);
  }

  /** @internal */
  override [takeArgument](value: string | number): boolean {
    if (typeof value === 'string') this.source = value;
    else if (value === Number(ImageStretch.Uniform) || value === Number(ImageStretch.UniformToFill)) {
      this.imageStretch = value;
    } else return super[takeArgument](value);
    return true;
  }

  /** @internal */
  override [measureContent](room: Room): void {
    this.#whenGivenElementLoads(() => this.#imageArrived());
    let { width, height } = this.#sourceArea(this.#readyElement());
    const desired = this.desiredSize;
    // With one dimension given, the other keeps the image's proportions.
    if (width > 0 && height > 0) {
      if (desired.width >= 0) height *= clamp(desired.width, room.minWidth, room.maxWidth) / width;
      else if (desired.height >= 0) width *= clamp(desired.height, room.minHeight, room.maxHeight) / height;
    }
    room.settle(this[frame], width, height);
  }

  /** @internal */
  override [drawContent](surface: Surface): void {
    const { naturalWidth: width, naturalHeight: height } = this[frame];
    const { imageStretch, imageAlignment } = this;
    const element = this.#readyElement();
    mirror(surface, this.flip, this[frame]);
    if (element) {
      const placement = placeImage(this.#sourceArea(element), width, height, imageStretch, imageAlignment);
      if (placement) surface.drawImage(element, placement.source, placement.target);
    } else if (!this.#givenElement && (this.#requested?.state === 'loading' || this.#requested?.state === 'linked')) {
      surface.drawUnloadedImage?.(
        this.source,
        { x: 0, y: 0, width, height },
        aspectRatioOf(imageStretch, imageAlignment),
      );
    }
  }
}

/** Names a Picture for a message: by its URL, and by the key of its part. */
export function describePicture(picture: Picture): string {
  const url = picture.source || (picture.element ? urlOfImage(picture.element) : '');
  const shown = url.length > 200 ? `${url.slice(0, 200)}…` : url;
  const key = picture.part?.key;
  return `the picture${shown && ` "${shown}"`}${key === undefined ? '' : ` in the part with key ${describeValue(key)}`}`;
}
