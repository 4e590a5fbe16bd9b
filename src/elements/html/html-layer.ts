import type { ReactiveController, ReactiveElement } from 'lit';
import type { Diagram } from '../../diagram/diagram.js';
import { engine, scene } from '../../diagram/internals.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { elements } from '../../objects/internals.js';
import { isPanel } from '../../objects/roles.js';
import type { Surface } from '../../surface/surface.js';
import { viewElement } from '../../tools/view-element.js';
import { type Extent, HtmlBlock, type HtmlContent, type HtmlHost, htmlHosts } from './html-block.js';
import { HtmlView } from './html-view.js';
import type { Stroke } from './tracing.js';

/** The slot of the child that holds the HTML. It is in the light DOM, where the page's styles reach it. */
export const HTML_SLOT = 'go-html';
const MOST_VIEWS = 500;
/** Below this scale nothing could be read, and no HTML is shown. */
const LEAST_SCALE = 0.1;
/** A block that covers fewer pixels of an overview is not worth the layout that tracing it costs. */
const LEAST_TRACED = 12;

function collectBlocks(object: GraphObject, found: Set<HtmlBlock>): void {
  if (!object.visible || found.size >= MOST_VIEWS) return;
  if (object instanceof HtmlBlock) found.add(object);
  else if (isPanel(object)) for (const element of object[elements]) collectBlocks(element, found);
}

/** Lays the HTML of the blocks that are in view over the canvas. It does nothing until the diagram has a block. */
export class HtmlLayer implements ReactiveController, HtmlHost {
  readonly #host: ReactiveElement;
  readonly #diagram: Diagram;
  readonly #holder = Object.assign(document.createElement('div'), { slot: HTML_SLOT });
  readonly #slot = Object.assign(document.createElement('slot'), { name: HTML_SLOT });
  readonly #views = new Map<HtmlBlock, HtmlView>();
  /** One hidden copy of each content measures all the blocks that are not shown. */
  readonly #probes = new Map<HtmlContent, HtmlView>();
  readonly #tracings = new WeakMap<HtmlBlock, { color: string; strokes: Stroke[] }>();
  readonly #resizing = new ResizeObserver(() => this.#takeSizes());

  constructor(host: ReactiveElement, diagram: Diagram) {
    this.#host = host;
    this.#diagram = diagram;
    this.#holder.style.cssText =
      'position:absolute;inset:0;overflow:clip;contain:strict;pointer-events:none;forced-color-adjust:auto';
    htmlHosts.set(diagram, this);
    host.addController(this);
  }

  hostDisconnected(): void {
    for (const view of this.#views.values()) this.#drop(view);
    this.#holder.remove();
  }

  /** Puts the holder in the page, also after a framework has cleared the children. It answers whether it is rendered. */
  #attach(): boolean {
    const surface = this.#diagram[viewElement];
    if (!surface) return false;
    if (this.#slot.parentNode !== surface) surface.append(this.#slot);
    if (this.#holder.parentNode !== this.#host) this.#host.append(this.#holder);
    return this.#holder.offsetParent !== null;
  }

  measure(block: HtmlBlock, isNeeded: boolean): Extent | null {
    this.#diagram[engine].display.afterPaint.add(this.#update);
    this.#tracings.delete(block);
    return isNeeded && this.#attach() ? this.#viewOf(block).extent : null;
  }

  draw(block: HtmlBlock, surface: Surface): void {
    const { width, height } = block.naturalBounds;
    if (Math.max(width, height) * surface.detail < LEAST_TRACED || !this.#attach()) return;
    // An overview keeps a tracing until the block or the theme changes. An export takes a fresh one.
    const { color } = getComputedStyle(this.#holder);
    let tracing = this.#tracings.get(block);
    if (tracing?.color !== color || surface.detail === Infinity)
      this.#tracings.set(block, (tracing = { color, strokes: this.#viewOf(block).traced() }));
    for (const stroke of tracing.strokes) stroke(surface);
  }

  #viewOf(block: HtmlBlock): HtmlView {
    const view = this.#views.get(block) ?? this.#probeFor(block);
    view.block = block;
    view.fill();
    return view;
  }

  #probeFor(block: HtmlBlock): HtmlView {
    let probe = this.#probes.get(block.content);
    if (probe) return probe;
    probe = new HtmlView(block);
    probe.fill('visibility:hidden');
    this.#probes.set(block.content, probe);
    const element = this.#holder.appendChild(probe.element);
    queueMicrotask(() => {
      element.remove();
      this.#probes.delete(block.content);
    });
    return probe;
  }

  readonly #update = (): void => {
    const diagram = this.#diagram;
    if (!this.#attach()) return;
    const blocks = new Set<HtmlBlock>();
    if (diagram.scale >= LEAST_SCALE)
      for (const part of diagram[scene].partsIn(diagram.viewportBounds)) collectBlocks(part, blocks);
    for (const [block, view] of this.#views) {
      if (blocks.has(block)) continue;
      // What the user is typing in stays, even when it is scrolled away.
      const isInUse = view.element.matches(':focus-within');
      if (isInUse && block.diagram === diagram && block.isVisibleObject() && block.part!.isVisible()) blocks.add(block);
      else {
        if (isInUse) diagram.focus();
        this.#drop(view);
      }
    }
    let zIndex = 0;
    for (const block of blocks) {
      const view = this.#views.get(block) ?? new HtmlView(block);
      view.place(zIndex++);
      if (this.#views.has(block)) continue;
      this.#views.set(block, view);
      this.#resizing.observe(this.#holder.appendChild(view.element));
    }
  };

  #takeSizes(): void {
    if (this.#holder.offsetParent) for (const [block, { extent }] of this.#views) block.resized(extent);
  }

  #drop({ block, element }: HtmlView): void {
    this.#views.delete(block);
    this.#resizing.unobserve(element);
    element.remove();
  }
}
