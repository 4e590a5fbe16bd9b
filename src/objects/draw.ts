import { cosine, sine } from '../geometry/angles.js';
import type { Shadow, Surface } from '../surface/surface.js';
import type { GraphObject } from './graph-object.js';
import { drawContent, frame } from './internals.js';

/** An object that covers less than this many pixels each way is left out. */
const SMALLEST_VISIBLE = 1;

/** The shadow of the part being drawn, and whether the object being drawn casts it unless it says otherwise. */
let partShadow: Shadow | null = null;
let castsByDefault = false;

/** Draws a part, or any other root of a visual tree, with its shadow. */
export function drawRoot(root: GraphObject, surface: Surface, shadow: Shadow | null): void {
  const outerShadow = partShadow;
  const outerCasts = castsByDefault;
  partShadow = shadow;
  castsByDefault = shadow !== null;
  try {
    drawAtAnySize(root, surface);
  } finally {
    partShadow = outerShadow;
    castsByDefault = outerCasts;
  }
}

/** Says that the panel being drawn has drawn its backdrop, so that what lies on it casts no shadow. */
export function endBackdrop(): void {
  castsByDefault = false;
}

/** Draws an element where its frame says. The surface is in the coordinates of its panel. */
export function drawObject(object: GraphObject, surface: Surface): void {
  const box = object[frame];
  if (Math.max(box.width, box.height) * surface.detail < SMALLEST_VISIBLE) return;
  drawAtAnySize(object, surface);
}

function drawAtAnySize(object: GraphObject, surface: Surface): void {
  const box = object[frame];
  const opacity = object.opacity;
  if (!box.traits.visible || opacity === 0 || !Number.isFinite(box.x + box.y + box.width + box.height)) return;
  const { background, filter } = object;
  const casts = castsByDefault;
  surface.enter(object);
  try {
    if (box.clip) surface.clipRect(box.clip.x, box.clip.y, box.clip.width, box.clip.height);
    enterCoordinates(object, surface);
    if (opacity < 1) surface.fade(opacity);
    if (filter) surface.filter(filter);
    if (partShadow) surface.castShadow((object.shadowVisible ?? casts) ? partShadow : null);
    if (background !== null) {
      const { naturalX, naturalY, naturalWidth, naturalHeight } = box;
      const { outline } = box.traits;
      const half = outline / 2;
      surface.fillRect(
        naturalX - half,
        naturalY - half,
        naturalWidth + outline,
        naturalHeight + outline,
        background,
        box,
      );
      if (partShadow && background !== 'transparent') {
        surface.castShadow(null);
        endBackdrop();
      }
    }
    object[drawContent](surface);
  } finally {
    castsByDefault = casts;
    surface.leave();
  }
}

/** Takes the surface from the coordinates of an object's panel to the object's own. */
function enterCoordinates(object: GraphObject, surface: Surface): void {
  const box = object[frame];
  const { angle } = box;
  const { scale } = box.traits;
  const centerX = box.naturalX + box.naturalWidth / 2;
  const centerY = box.naturalY + box.naturalHeight / 2;
  const x = box.x + box.width / 2;
  const y = box.y + box.height / 2;
  if (angle === 0 && scale === 1) {
    surface.translate(x - centerX, y - centerY);
    return;
  }
  const cos = cosine(angle) * scale;
  const sin = sine(angle) * scale;
  surface.transform(cos, sin, -sin, cos, x - centerX * cos + centerY * sin, y - centerX * sin - centerY * cos);
}
