import { listenForProblems } from '../../diagnostics/problems.js';
import { Overview } from '../../diagram/overview/overview.js';
import type { GoDiagram } from '../diagram/go-diagram.js';
import { adoptEarlyProperties, textAttribute } from '../foundation/attributes.js';
import { NamedElement } from '../foundation/named-element.js';
import { announceProblem } from '../foundation/problems.js';
import { TargetController } from '../foundation/target-controller.js';
import { tokenStyles } from '../foundation/tokens.js';
import { getWords } from '../foundation/words.js';
import { whenPainted } from '../../diagram/painted.js';
import { frameStyles } from '../graph/graph-element.styles.js';
import { StageController } from '../graph/stage-controller.js';
import { styleOverview } from '../look/editor.js';
import { overviewStyles } from './go-overview.styles.js';

/**
 * A small map of a whole diagram, with a box for the part that is in view. Dragging the box scrolls the diagram, and
 * the wheel zooms it.
 *
 * @tag go-overview
 *
 * @csspart canvas - The area in which the map is drawn.
 *
 * @fires {GoErrorEvent} go-error
 */
export class GoOverview extends NamedElement {
  static override styles = [tokenStyles, frameStyles, overviewStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'for'];
  }

  readonly #overview = new Overview();
  readonly #targets = new TargetController(this, ({ diagram }) => {
    this.#overview.observed = diagram;
    return () => (this.#overview.observed = null);
  });

  /**
   * The id of the `<go-diagram>` that it shows. Without one, it shows the diagram that it is in.
   * @attribute for
   */
  @textAttribute() declare htmlFor: string;

  constructor() {
    super();
    styleOverview(this.#overview);
    listenForProblems(this.#overview, (problem) => announceProblem(this, problem));
    new StageController(this, this.#overview, () => ({
      role: 'application',
      'aria-label': this.label || getWords().overview,
    }));
    adoptEarlyProperties(this);
  }

  /** The engine's Overview. */
  get diagram(): Overview {
    return this.#overview;
  }

  /** The `<go-diagram>` that it shows. Setting this overrides `for`. */
  get target(): GoDiagram | null {
    return this.#targets.target;
  }
  set target(element: GoDiagram | null) {
    this.#targets.target = element;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    await whenPainted(this.#overview);
    return isDone;
  }
}
