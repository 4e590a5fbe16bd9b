/** Lets a test read as what a user does, with real input. */
import { whenPainted } from '../../src/diagram/painted.js';
import type { Diagram, GraphObject } from '../../src/core.js';
import { Point, Spot } from '../../src/core.js';
import { type Button, keyboard, mouse, type Position, touch } from './commands.js';

/** The middle of an object, or a point of the document. */
export type Place = GraphObject | [x: number, y: number];

export const pause = (milliseconds: number): Promise<void> => new Promise((done) => setTimeout(done, milliseconds));

/** Someone who works a diagram. Each action settles once its result is painted. */
export class User {
  constructor(readonly diagram: Diagram) {}

  /** Where a place is in the window, with an offset in units of the document. The diagram must not be rotated. */
  at(place: Place, across = 0, down = 0): Position {
    const { diagram } = this;
    const point = Array.isArray(place) ? new Point(...place) : place.getDocumentPoint(Spot.Center);
    const { x, y } = diagram.transformDocToView(point.offset(across, down));
    const { left, top, width } = diagram.div!.getBoundingClientRect();
    const { clientLeft, clientTop, offsetWidth } = diagram.div!;
    const zoom = width / offsetWidth;
    return { x: left + (clientLeft + x) * zoom, y: top + (clientTop + y) * zoom };
  }

  movesTo(place: Place): Promise<void> {
    return this.#does(mouse.move(this.at(place), 2));
  }

  clicks(place: Place, button?: Button): Promise<void> {
    return this.#does(mouse.click(this.at(place), button));
  }

  doubleClicks(place: Place): Promise<void> {
    return this.#does(mouse.doubleClick(this.at(place)));
  }

  /** Presses at a place and keeps the button down. */
  async grabs(place: Place): Promise<void> {
    await mouse.move(this.at(place));
    await this.#does(mouse.down());
  }

  releases(): Promise<void> {
    return this.#does(mouse.up());
  }

  drags(from: Place, to: Place): Promise<void> {
    return this.#does(mouse.drag(this.at(from), this.at(to), 2));
  }

  dragsBy(from: Place, across: number, down: number): Promise<void> {
    return this.#does(mouse.drag(this.at(from), this.at(from, across, down), 2));
  }

  /** Presses a key or a chord, such as `Control+z`. */
  presses(chord: string): Promise<void> {
    return this.#does(keyboard.press(chord));
  }

  types(text: string): Promise<void> {
    return this.#does(keyboard.type(text));
  }

  /** Does something with a key held down. */
  async holding(key: string, action: () => Promise<void>): Promise<void> {
    await keyboard.down(key);
    await action();
    await keyboard.up(key);
  }

  taps(place: Place): Promise<void> {
    return this.#does(touch.tap(this.at(place)));
  }

  /** Drags a finger, which first rests for some milliseconds. */
  async swipes(from: Place, to: Place, rest = 0): Promise<void> {
    const [start, end] = [this.at(from), this.at(to)];
    await touch.start(start);
    await pause(rest);
    await touch.move({ x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 });
    await touch.move(end);
    await this.#does(touch.end());
  }

  async #does(action: Promise<void>): Promise<void> {
    await action;
    await whenPainted(this.diagram);
  }
}
