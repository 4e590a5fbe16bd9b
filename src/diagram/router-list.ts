import { List } from '../collections/list.js';
import type { Router } from '../parts/link/router.js';
import type { Diagram } from './diagram.js';

/** A diagram's routers. One that is added learns its diagram at once, and is shown the links that are there already. */
export class RouterList extends List<Router> {
  readonly #diagram: Diagram;

  constructor(diagram: Diagram) {
    super();
    this.#diagram = diagram;
  }

  override add(router: Router): this {
    this.#adopt(router);
    return super.add(router);
  }

  override insertAt(index: number, router: Router): void {
    super.insertAt(index, router);
    this.#adopt(router);
  }

  #adopt(router: Router): void {
    router.diagram = this.#diagram;
    router.invalidateRouter();
  }
}
