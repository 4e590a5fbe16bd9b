/** What the wheel and a pinch do to the viewport. */
import type { Diagram } from '../../diagram/diagram.js';
import { Point } from '../../geometry/point.js';
import { GestureMode, WheelMode } from '../enumerations.js';
import { fingers, type InputEvent } from '../input-event.js';

/** A wheel event of this many pixels is a notch of a wheel. Less comes from a trackpad. */
const NOTCH = 40;
const ZOOM_PER_PIXEL = 0.01;

const pinches = new WeakMap<Diagram, { anchor: Point; scale: number; spread: number }>();

function zoomAtPointer(diagram: Diagram, wanted: number, zoom: (scale: number) => void): void {
  const { zoomPoint } = diagram;
  diagram.zoomPoint = diagram.lastInput.viewPoint;
  try {
    zoom(Math.min(diagram.maxScale, Math.max(diagram.minScale, wanted)));
  } finally {
    diagram.zoomPoint = zoomPoint;
  }
}

/** Scrolls to a position along the axes that the user may scroll. It answers whether the view moved. */
export function scrollTo(diagram: Diagram, x: number, y: number): boolean {
  const old = diagram.position;
  diagram.position = new Point(diagram.allowHorizontalScroll ? x : old.x, diagram.allowVerticalScroll ? y : old.y);
  return !diagram.position.equals(old);
}

function wheelPixels({ lastInput, viewportBounds, scale, scrollVerticalLineChange }: Diagram): [number, number] {
  const wheel = lastInput.event as WheelEvent | null;
  if (wheel?.deltaY === undefined) return [0, -Math.sign(lastInput.delta) * 3 * scrollVerticalLineChange];
  const unit = [1, scrollVerticalLineChange, viewportBounds.height * scale][wheel.deltaMode];
  return [wheel.deltaX * unit, wheel.deltaY * unit];
}

export function turnWheel(diagram: Diagram): void {
  const { lastInput: event, commandHandler: commands, position, scale } = diagram;
  const mode = diagram.toolManager.mouseWheelBehavior;
  event.bubbles = mode === WheelMode.None;
  if (event.bubbles) return;
  const [across, down] = wheelPixels(diagram);
  const isNotch = Math.abs(down) >= NOTCH;
  const isModified = event.control || event.meta;
  // Browsers report a pinch on a trackpad as small turns of the wheel with Control held.
  const zooms = mode === WheelMode.Zoom ? !event.shift && !(isModified && isNotch) : isModified;
  if (!zooms || down === 0) {
    const [x, y] = event.shift && across === 0 ? [down, 0] : [across, down];
    event.bubbles = !scrollTo(diagram, position.x + x / scale, position.y + y / scale);
    return;
  }
  event.bubbles = !diagram.allowZoom;
  const step = isNotch ? commands.zoomFactor : Math.exp(Math.abs(down) * ZOOM_PER_PIXEL);
  zoomAtPointer(diagram, down < 0 ? scale * step : scale / step, (wanted) => {
    const factor = wanted / scale;
    if (factor > 1 && commands.canIncreaseZoom(factor)) commands.increaseZoom(factor);
    if (factor < 1 && commands.canDecreaseZoom(factor)) commands.decreaseZoom(factor);
  });
}

/** The mean distance of the fingers from their middle. */
function spreadOf({ [fingers]: points, viewPoint }: InputEvent): number {
  return points.reduce((sum, { x, y }) => sum + Math.hypot(x - viewPoint.x, y - viewPoint.y), 0) / points.length;
}

/** Takes the fingers as they are now for the start of a pinch. So a finger that joins or leaves causes no jump. */
export function startPinch(diagram: Diagram): void {
  const { lastInput, scale } = diagram;
  pinches.set(diagram, { anchor: lastInput.documentPoint.copy(), scale, spread: spreadOf(lastInput) });
}

export function continuePinch(diagram: Diagram): void {
  const { lastInput: event, commandHandler: commands } = diagram;
  const start = pinches.get(diagram);
  const mode = diagram.toolManager.gestureBehavior;
  event.bubbles = mode === GestureMode.None;
  if (!start || mode !== GestureMode.Zoom) return;
  if (start.spread > 0 && spreadOf(event) > 0) {
    zoomAtPointer(diagram, (start.scale * spreadOf(event)) / start.spread, (scale) => {
      if (commands.canResetZoom(scale)) commands.resetZoom(scale);
    });
  }
  const { x, y } = event.viewPoint;
  scrollTo(diagram, start.anchor.x - x / diagram.scale, start.anchor.y - y / diagram.scale);
}
