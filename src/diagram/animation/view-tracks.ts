/** The default animations of a diagram as a whole. */
import type { Point } from '../../geometry/point.js';
import type { Track } from '../../objects/animation/animation.js';
import type { Display } from '../viewport/display.js';
import type { Viewport } from '../viewport/viewport.js';

/** Where a diagram looks. */
export interface Outlook {
  readonly position: Point;
  readonly scale: number;
}

/** How many pixels a new diagram rises as it fades in. */
const RISE = 16;

export function outlookOf({ position, scale }: Viewport): Outlook {
  return { position, scale };
}

export function isSameOutlook(one: Outlook, other: Outlook): boolean {
  return one.scale === other.scale && one.position.equals(other.position);
}

/** Scrolls and zooms from an earlier view to the present one. It gives way once anything else moves the view. */
export function glideFrom(start: Outlook, viewport: Viewport): Track {
  const end = outlookOf(viewport);
  let expected: Outlook | null = end;
  return {
    start,
    end,
    effect(_diagram, _start, _end, easing, time, duration) {
      if (!expected || !isSameOutlook(expected, viewport)) return void (expected = null);
      const at = (from: number, to: number): number => (time < duration ? easing(time, from, to - from, duration) : to);
      // It is the width of the view that changes evenly, so that each point of the document takes a straight path.
      const scale = time < duration ? 1 / at(1 / start.scale, 1 / end.scale) : end.scale;
      viewport.show(at(start.position.x, end.position.x), at(start.position.y, end.position.y), scale);
      expected = outlookOf(viewport);
    },
  };
}

/** Fades the picture in. Only its style changes, so nothing is painted again and the diagram's state is true throughout. */
export function fadeIn(display: Display): Track {
  return {
    start: 0,
    end: 1,
    effect(_diagram, _start, _end, easing, time, duration) {
      const picture = display.view?.element;
      const progress = easing(time, 0, 1, duration);
      if (!picture) return;
      // The view itself sets `opacity`, to the diagram's.
      picture.style.filter = time < duration ? `opacity(${progress})` : '';
      picture.style.translate = time < duration ? `0 ${RISE * (1 - progress)}px` : '';
    },
  };
}
