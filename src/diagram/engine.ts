import { ChangeLog } from './change-log.js';
import { Controls } from './controls.js';
import type { Diagram } from './diagram.js';
import { DiagramListeners } from './diagram-listeners.js';
import { Markings } from './markings.js';
import { Damage } from './stage/damage.js';
import { LayerList } from './stage/layer-list.js';
import { PartIndex } from './stage/part-index.js';
import { Stage } from './stage/stage.js';
import { ModelSync } from './sync/model-sync.js';
import { Templates } from './templates.js';
import { LayoutPhase } from './update/layout-phase.js';
import { UpdateCycle } from './update/update-cycle.js';
import { WorkQueues } from './update/work-queues.js';
import { Display } from './viewport/display.js';
import { Viewport } from './viewport/viewport.js';

/** The collaborators behind a Diagram. Each is given this, typed as the few of them that it needs. */
export class Engine {
  readonly listeners: DiagramListeners;
  readonly changes: ChangeLog;
  readonly markings: Markings;
  readonly queues: WorkQueues;
  readonly damage: Damage;
  readonly stage: Stage;
  readonly layers: LayerList;
  readonly index: PartIndex;
  readonly sync: ModelSync;
  readonly layouts: LayoutPhase;
  readonly cycle: UpdateCycle;
  readonly viewport: Viewport;
  readonly display: Display;
  readonly controls: Controls;
  readonly templates: { node: Templates<'node'>; group: Templates<'group'>; link: Templates<'link'> };

  constructor(readonly diagram: Diagram) {
    this.listeners = new DiagramListeners(diagram);
    this.changes = new ChangeLog(this);
    this.markings = new Markings(diagram);
    this.queues = new WorkQueues();
    this.damage = new Damage(this);
    this.stage = new Stage(this);
    this.layers = new LayerList(this);
    this.index = new PartIndex(this);
    this.sync = new ModelSync(this);
    this.layouts = new LayoutPhase(this);
    this.cycle = new UpdateCycle(this);
    this.viewport = new Viewport(this);
    this.display = new Display(this);
    this.controls = new Controls(this);
    this.templates = {
      node: new Templates(this, 'node'),
      group: new Templates(this, 'group'),
      link: new Templates(this, 'link'),
    };
  }
}

/** The named collaborators, and the diagram. */
export type Needs<Name extends keyof Engine> = Pick<Engine, Name | 'diagram'>;
