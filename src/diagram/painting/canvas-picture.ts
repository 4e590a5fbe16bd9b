import { state } from '../../parts/part-state.js';
import { CanvasSurface } from '../../surface/canvas/canvas-surface.js';
import { SketchSurface } from '../../surface/canvas/sketch-surface.js';
import { createContext } from '../../surface/platform.js';
import type { Area, Surface } from '../../surface/surface.js';
import type { Diagram } from '../diagram.js';
import { engine, scene } from '../internals.js';
import { around, DamagedAreas, overlapOf } from './damaged-areas.js';

/** Takes the document to the canvas: a point is multiplied by `zoom`, and then moved by whole pixels. */
export interface Camera {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
  /** Pixels of the canvas for each CSS pixel. */
  readonly ratio: number;
}

/** What a picture shows. */
export interface Subject {
  /** The diagram that it is of. */
  diagram(): Diagram;
  /** Draws all that may be seen in an area of the document. */
  draw(surface: Surface, area: Area): void;
}

/** Smoothed edges and hairlines reach this many pixels beyond their true place. */
const BLEED = 2;
/** A diagram of at least so many parts is sketched when a unit takes no more than so many pixels. */
const FEWEST_SKETCHED = 1000;
const NEAREST_SKETCH = 0.25;
/** A picture of more objects than this takes more than a frame to paint, and so is stretched during a zoom. */
const MOST_OBJECTS_IN_A_FRAME = 6000;
/** A picture that is stretched or shrunk by more than this no longer helps. */
const MOST_STRETCH = 3;

/**
 * Keeps a canvas showing its subject, and paints as few pixels as it can to do so.
 *
 * A canvas that is drawn in software cuts each path at the bounds of its clip, and rounds the new ends to a quarter of
 * a pixel, which shifts the whole of a shallow line. So a patch is exact only under a clip with the bounds of the canvas,
 * and a pan leaves inexact the parts that the edge of the canvas cuts. A hurried paint puts up with both.
 */
export class CanvasPicture {
  readonly #context: CanvasRenderingContext2D;
  readonly #subject: Subject;
  /** What the pixels show, or null if they are of no use. */
  #camera: Camera | null = null;
  /** In pixels, by that camera. */
  readonly #damage = new DamagedAreas();
  /** What was painted in a hurry, in the pixels of a camera that has the same zoom and is not moved. */
  readonly #rough = new DamagedAreas();
  /** Whether it has been panned since it was last exact. */
  #isPanned = false;
  /** Holds the pixels while they are moved or stretched. Copying a canvas onto itself takes five times as long. */
  #spare: CanvasRenderingContext2D | null = null;
  #isStretched = false;
  #isHeavy = false;
  /** It is settled for the whole picture, so that a patch matches what is around it. */
  #isSketch = false;

  constructor(context: CanvasRenderingContext2D, subject: Subject) {
    this.#context = context;
    this.#subject = subject;
  }

  /** Whether the canvas shows a stretched picture, which a `paint` that is not hurried replaces. */
  get isStretched(): boolean {
    return this.#isStretched;
  }

  /** Whether a `paint` that is not hurried would improve the smoothing of some lines. */
  get isRough(): boolean {
    return this.#isPanned || !this.#rough.isEmpty;
  }

  get #whole(): Area {
    const { width, height } = this.#context.canvas;
    return { x: 0, y: 0, width, height };
  }

  /** In pixels. */
  resize(width: number, height: number): void {
    const { canvas } = this.#context;
    if (canvas.width === width && canvas.height === height) return;
    canvas.width = width;
    canvas.height = height;
    this.#spare = null;
    this.damageAll();
  }

  damage(area: Area): void {
    const pixels = this.#camera && overlapOf(toPixels(area, this.#camera), this.#whole);
    if (pixels) this.#damage.add(pixels);
  }

  damageAll(): void {
    this.#camera = null;
  }

  paint(camera: Camera, isHurried: boolean): void {
    const old = this.#camera;
    const whole = this.#whole;
    if (whole.width * whole.height === 0) return;
    const isSameZoom = old?.zoom === camera.zoom && old.ratio === camera.ratio && !this.#isStretched;
    if (old && !isSameZoom && isHurried && this.#stretch(old, camera)) return;
    const damaged = this.#damage.take();
    this.#camera = camera;
    this.#isStretched = false;
    const shift = isSameZoom ? { ...whole, x: camera.x - old.x, y: camera.y - old.y } : null;
    if (!shift || !overlapOf(shift, whole)) {
      const { nodes, links, simpleParts } = this.#subject.diagram()[engine].stage;
      this.#isSketch = camera.zoom <= NEAREST_SKETCH && nodes.size + links.size + simpleParts.size >= FEWEST_SKETCHED;
      this.#isHeavy = this.#paintArea(whole, camera) > MOST_OBJECTS_IN_A_FRAME;
      this.#rough.take();
      this.#isPanned = false;
      return;
    }
    if (shift.x !== 0 || shift.y !== 0) {
      this.#setAside();
      copy(this.#spare!, this.#context, shift);
      // A sketch draws nearly all its lines itself, and alike under any clip.
      if (!this.#isPanned && !this.#isSketch) this.#noteCutParts(old!);
      this.#isPanned = !this.#isSketch;
    }
    const areas = [...around(shift, whole), ...this.#inView(damaged, shift)];
    if (!isHurried && !this.#isSketch) return this.#paintExactly(areas, camera);
    for (const area of areas) {
      this.#paintArea(area, camera);
      if (!this.#isSketch) this.#rough.add({ ...area, x: area.x - camera.x, y: area.y - camera.y });
    }
  }

  /** Paints some areas, and all that is rough, as a full repaint would. */
  #paintExactly(areas: Area[], camera: Camera): void {
    if (this.#isPanned) this.#noteCutParts(camera);
    this.#isPanned = false;
    areas.push(...this.#inView(this.#rough.take(), camera));
    if (areas.length === 0) return;
    // Two opposite pixels stretch the bounds of the clip. They are painted last, as the patches spill onto them.
    const { width, height } = this.#whole;
    const corners = [0, 1].map((far) => ({ x: far * (width - 1), y: far * (height - 1), width: 1, height: 1 }));
    for (const area of areas) this.#paintArea(area, camera, corners);
    for (const corner of corners) this.#paintArea(corner, camera);
  }

  /** Counts as rough the parts that lie across the edge of the canvas. */
  #noteCutParts(camera: Camera): void {
    const { width, height } = this.#whole;
    const { stage, damage } = this.#subject.diagram()[engine];
    for (const edge of around({ x: 1, y: 1, width: width - 2, height: height - 2 }, this.#whole)) {
      for (const part of stage.partsIn(toDocument(edge, camera))) {
        const pixels = overlapOf(toPixels(damage.areaOf(part[state]), camera), this.#whole);
        if (pixels) this.#rough.add({ ...pixels, x: pixels.x - camera.x, y: pixels.y - camera.y });
      }
    }
  }

  /** What the canvas holds of some areas, once they are moved. */
  #inView(areas: Area[], { x, y }: Pick<Area, 'x' | 'y'>): Area[] {
    return areas.flatMap((area) => overlapOf({ ...area, x: area.x + x, y: area.y + y }, this.#whole) ?? []);
  }

  /** Shows the last true picture at another zoom, and paints what that leaves bare. Answers whether it did. */
  #stretch(old: Camera, camera: Camera): boolean {
    const factor = camera.zoom / old.zoom;
    if (!this.#isHeavy || factor > MOST_STRETCH || factor < 1 / MOST_STRETCH) return false;
    const whole = this.#whole;
    if (!this.#isStretched) this.#setAside();
    this.#isStretched = true;
    const target = {
      x: Math.round(camera.x - old.x * factor),
      y: Math.round(camera.y - old.y * factor),
      width: Math.round(whole.width * factor),
      height: Math.round(whole.height * factor),
    };
    copy(this.#spare!, this.#context, target);
    for (const strip of around(target, whole)) this.#paintArea(strip, camera);
    return true;
  }

  #setAside(): void {
    const whole = this.#whole;
    copy(this.#context, (this.#spare ??= createContext(whole.width, whole.height)), whole);
  }

  /** Returns how many objects that took. */
  #paintArea(area: Area, camera: Camera, alsoInClip: Area[] = []): number {
    const { zoom, x, y, ratio } = camera;
    const context = this.#context;
    const { tokens } = this.#subject.diagram()[scene];
    const settings = { tokens, area, shadowScale: Math.min(zoom, ratio), isExact: false };
    const surface = new (this.#isSketch ? SketchSurface : CanvasSurface)(context, settings);
    context.clearRect(area.x, area.y, area.width, area.height);
    context.save();
    try {
      context.beginPath();
      for (const each of [area, ...alsoInClip]) context.rect(each.x, each.y, each.width, each.height);
      context.clip();
      surface.transform(zoom, 0, 0, zoom, x, y);
      this.#subject.draw(surface, toDocument(area, camera));
      surface.flush();
    } finally {
      context.restore();
    }
    return surface.objectCount;
  }
}

/** Leaves the target blank but for the whole source, in an area. */
function copy(source: CanvasRenderingContext2D, target: CanvasRenderingContext2D, { x, y, width, height }: Area): void {
  target.clearRect(0, 0, target.canvas.width, target.canvas.height);
  target.drawImage(source.canvas, x, y, width, height);
}

function toDocument(area: Area, { zoom, x, y }: Camera): Area {
  return {
    x: (area.x - BLEED - x) / zoom,
    y: (area.y - BLEED - y) / zoom,
    width: (area.width + 2 * BLEED) / zoom,
    height: (area.height + 2 * BLEED) / zoom,
  };
}

function toPixels(area: Area, { zoom, x, y }: Camera): Area {
  const left = Math.floor(area.x * zoom + x) - BLEED;
  const top = Math.floor(area.y * zoom + y) - BLEED;
  return {
    x: left,
    y: top,
    width: Math.ceil((area.x + area.width) * zoom + x) + BLEED - left,
    height: Math.ceil((area.y + area.height) * zoom + y) + BLEED - top,
  };
}
