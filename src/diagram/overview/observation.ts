import type { Area } from '../../surface/surface.js';
import type { Diagram } from '../diagram.js';
import { engine, scene } from '../internals.js';
import { DamagedAreas } from '../painting/damaged-areas.js';

/** An overview of more nodes and links than this waits for the user's drag to end, and so does not slow it. */
const MOST_FOLLOWED_IN_A_DRAG = 2000;
const MILLISECONDS_BETWEEN_LOOKS = 100;

export interface Observer {
  /** How many milliseconds changes are gathered for. */
  delay(): number;
  viewportChanged(this: void): void;
  /** The diagram has changed in these areas, or everywhere if they are null. Its bounds may have changed too. */
  contentChanged(areas: Area[] | null): void;
}

/** Gathers the changes of a diagram, and passes them on when that does no harm. */
export class Observation {
  readonly #observed: Diagram;
  readonly #observer: Observer;
  readonly #damage = new DamagedAreas();
  readonly #stopWatchingDamage: () => void;
  #isAllDamaged = false;
  #isPending = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(observed: Diagram, observer: Observer) {
    this.#observed = observed;
    this.#observer = observer;
    observed.addDiagramListener('ViewportBoundsChanged', observer.viewportChanged);
    observed.addDiagramListener('DocumentBoundsChanged', this.#schedule);
    this.#stopWatchingDamage = observed[scene].watchDamage((area) => {
      if (!area) this.#isAllDamaged = true;
      else if (!this.#isAllDamaged) this.#damage.add(area);
      this.#schedule();
    });
  }

  stop(): void {
    this.#observed.removeDiagramListener('ViewportBoundsChanged', this.#observer.viewportChanged);
    this.#observed.removeDiagramListener('DocumentBoundsChanged', this.#schedule);
    this.#stopWatchingDamage();
    clearTimeout(this.#timer);
    this.#isPending = false;
  }

  readonly #schedule = (): void => {
    if (this.#isPending) return;
    this.#isPending = true;
    const delay = this.#observer.delay();
    if (delay > 0) this.#timer = setTimeout(this.#passOn, delay);
    else queueMicrotask(this.#passOn);
  };

  readonly #passOn = (): void => {
    if (!this.#isPending) return;
    const { cycle, stage } = this.#observed[engine];
    if (cycle.isInGesture && stage.nodes.size + stage.links.size > MOST_FOLLOWED_IN_A_DRAG) {
      this.#timer = setTimeout(this.#passOn, MILLISECONDS_BETWEEN_LOOKS);
      return;
    }
    const areas = this.#damage.take();
    const isAll = this.#isAllDamaged;
    this.#isPending = this.#isAllDamaged = false;
    this.#observer.contentChanged(isAll ? null : areas);
  };
}
