/** The fonts in use, shared by all diagrams, and the arrival of web fonts. */
import { BoundedCache } from './bounded-cache.js';
import { Font } from './font.js';
import { normalizeFont, resetMeasuring } from './text-measuring.js';

export const DEFAULT_FONT = '13px sans-serif';

const MOST_FONTS = 200;
/**
 * No event tells of a face that is added after it has loaded. So the number of faces is looked at in each frame that
 * is painted, and for a while after text first uses a family that such a face could supply.
 */
const MILLISECONDS_BETWEEN_LOOKS = 500;
const LOOKS = 20;
const GENERIC_FONT = /\d\S*\s+(?:sans-serif|serif|monospace|system-ui|cursive|fantasy)\s*(?:,|$)/i;

const fonts = new BoundedCache<string, Font>(MOST_FONTS);
/** Every font that has measured text, in lower case, or null once there are too many to keep track of. */
let used: Set<string> | null = new Set();

const watchers = new Set<WeakRef<() => void>>();
const loadedFaces = new WeakSet<FontFace>();
let faces: FontFaceSet | null | undefined;
let faceCount = 0;
let looksLeft = 0;
let timer: ReturnType<typeof setInterval> | undefined;

/** The shared measurements of a font. One that is not valid CSS stands for the default font. */
export function fontFor(css: string, letterSpacing = 0, wordSpacing = 0): Font {
  const key = letterSpacing === 0 && wordSpacing === 0 ? css : `${letterSpacing}|${wordSpacing}|${css}`;
  const known = fonts.get(key);
  if (known) return known;
  listenToFaces();
  if (faces && !GENERIC_FONT.test(css)) keepLooking();
  if (used && used.add(css.toLowerCase()).size > MOST_FONTS) used = null;
  return fonts.set(key, new Font(normalizeFont(css) ?? DEFAULT_FONT, letterSpacing, wordSpacing));
}

function listenToFaces(): void {
  if (faces !== undefined) return;
  const scope = (typeof document === 'undefined' ? globalThis : document) as { fonts?: FontFaceSet };
  faces = scope.fonts ?? null;
  takeNewFaces();
  faces?.addEventListener('loadingdone', noticeNewFaces);
}

/** The faces that have loaded since the last call. */
function takeNewFaces(): FontFace[] {
  const arrived: FontFace[] = [];
  faces?.forEach((face) => {
    if (face.status !== 'loaded' || loadedFaces.has(face)) return;
    loadedFaces.add(face);
    arrived.push(face);
  });
  faceCount = faces?.size ?? 0;
  return arrived;
}

function isUsed(face: FontFace): boolean {
  const family = face.family.replace(/^["']|["']$/g, '').toLowerCase();
  return !used || [...used].some((css) => css.includes(family));
}

function noticeNewFaces(): void {
  if (!takeNewFaces().some(isUsed)) return;
  fonts.clear();
  resetMeasuring();
  for (const watcher of [...watchers]) watcher.deref()?.();
}

/** Notices the faces that have been added with no event. */
export function lookForFonts(): void {
  if (faces && faces.size !== faceCount) noticeNewFaces();
}

function keepLooking(): void {
  looksLeft = LOOKS;
  timer ??= setInterval(() => {
    lookForFonts();
    if (--looksLeft > 0) return;
    clearInterval(timer);
    timer = undefined;
  }, MILLISECONDS_BETWEEN_LOOKS);
}

/**
 * Calls `listener` whenever a web font that some text uses has arrived, after the old measurements are dropped.
 *
 * Keep the returned function, which stops the watch. It alone holds the listener, so that a diagram that was
 * abandoned without being taken down can still be collected.
 */
export function watchFonts(listener: () => void): () => void {
  listenToFaces();
  const watcher = new WeakRef(listener);
  lookForFonts();
  for (const each of watchers) if (!each.deref()) watchers.delete(each);
  watchers.add(watcher);
  return Object.assign(() => void watchers.delete(watcher), { listener });
}
