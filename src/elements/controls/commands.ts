/** What the `command` attribute of a button or a menu item can name. */
import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { Point } from '../../geometry/point.js';
import type { Part } from '../../parts/part.js';
import { type HandleKind, handlesOf, kindOfHandle } from '../access/handles.js';
import { canLinkFrom, canPickUp } from '../access/keyboard-gestures.js';
import { steppedEdits } from '../access/stepped-edits.js';
import type { ExportFormat } from '../diagram/exporting.js';
import type { GoDiagram } from '../diagram/go-diagram.js';
import { camelCase } from '../foundation/attributes.js';

export interface Command {
  readonly icon?: string;
  can(diagram: Diagram): boolean;
  /** `point` is where a menu was opened. */
  run(target: GoDiagram, point?: Point): unknown;
}

type Methods = Record<string, ((point?: Point) => unknown) | undefined>;

const ZOOM_STEP = 1.25;
const DOWNLOAD = 'M9 3v8M6 8l3 3 3-3M3 12v3h12v-3';

const methodsOf = (diagram: Diagram): Methods => diagram.commandHandler as unknown as Methods;
const testOf = (method: string): string => camelCase(`can-${method}`);

/** Runs the first of some methods of the CommandHandler that can be run. */
function handled(icon: string | undefined, ...methods: string[]): Command {
  const usable = (diagram: Diagram): string | undefined => methods.find((each) => methodsOf(diagram)[testOf(each)]!());
  return {
    icon,
    can: (diagram) => usable(diagram) !== undefined,
    run: ({ diagram }, point) => {
      const method = usable(diagram)!;
      return methodsOf(diagram)[method]!(method === 'pasteSelection' ? point : undefined);
    },
  };
}

/** The last step is a short one, so that the limit itself can be reached. */
function zoom(icon: string, factor: number): Command {
  const next = ({ scale, minScale, maxScale }: Diagram): number =>
    Math.min(maxScale, Math.max(minScale, scale * factor));
  return {
    icon,
    can: (diagram) => next(diagram) !== diagram.scale && diagram.commandHandler.canResetZoom(next(diagram)),
    run: ({ diagram }) => diagram.commandHandler.resetZoom(next(diagram)),
  };
}

function download(format: ExportFormat): Command {
  return {
    icon: DOWNLOAD,
    can: ({ model }) => model.nodeDataArray.length > 0,
    async run(target) {
      const href = URL.createObjectURL(await target.export(format));
      const name = target.model.name || target.label || 'diagram';
      Object.assign(document.createElement('a'), { href, download: `${name}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href));
    },
  };
}

/** Begins an edit of the selection that a click or a key then ends. */
function stepped(icon: string, can: (part: Part) => boolean, start: 'startMoving' | 'startLinking'): Command {
  return {
    icon,
    can: ({ selection }) => selection.count > 0 && can(selection.first()!),
    run: ({ diagram }) => steppedEdits.get(diagram)![start](diagram.selection.first()!),
  };
}

/** Takes the first handle of some kinds on the one selected part. */
function byHandle(icon: string, ...kinds: HandleKind[]): Command {
  const placeIn = ({ selection }: Diagram): number =>
    selection.count === 1 ? handlesOf(selection.first()!).findIndex((each) => kinds.includes(kindOfHandle(each))) : -1;
  return {
    icon,
    can: (diagram) => placeIn(diagram) >= 0,
    run: ({ diagram }) => steppedEdits.get(diagram)!.takeHandle(diagram.selection.first()!, placeIn(diagram)),
  };
}

const COMMANDS: Record<string, Command> = {
  undo: handled('M6 3 3 6.5 6 10M3 6.5h8a4 4 0 0 1 0 8H8', 'undo'),
  redo: handled('m12 3 3 3.5-3 3.5m3-3.5H7a4 4 0 0 0 0 8h3', 'redo'),
  cut: handled('m5 2.5 6.5 9.5a2 2 0 1 0 .1-.1M13 2.5 6.5 12a2 2 0 1 1-.1-.1', 'cutSelection'),
  copy: handled('M6.5 6.5H15V15H6.5zM3 11.5V3h8.5', 'copySelection'),
  paste: handled('M6.5 4H4v11.5h10V4h-2.5m-5-1.5h5v3h-5z', 'pasteSelection'),
  delete: handled('M3 5h12M7 5V2.5h4V5M4.5 5l.7 10.5h7.6L13.5 5m-6 3v4.5m3-4.5v4.5', 'deleteSelection'),
  rename: handled('m3 15 .8-3.6L12.2 3 15 5.8l-8.4 8.4zm7.5-10.3 2.8 2.8', 'editTextBlock'),
  move: stepped('M9 2v14M2 9h14M7 4l2-2 2 2M7 14l2 2 2-2M4 7 2 9l2 2m10-4 2 2-2 2', canPickUp, 'startMoving'),
  connect: stepped('M2.5 11.5h4v4h-4zm4 0L15 3m-4.5 0H15v4.5', canLinkFrom, 'startLinking'),
  resize: byHandle('M3 8V3h5M3 3l12 12m0-5v5h-5', 'Resizing'),
  rotate: byHandle('M14.5 11a5.8 5.8 0 1 1-.6-5m.6-3.5v4h-4', 'Rotating'),
  reshape: byHandle('M2.5 14.5H9V11m0-4V3.5h6.5M7 7h4v4H7z', 'LinkReshaping'),
  reconnect: byHandle('M2.5 15.5 10 8m2.2-4.7a2.5 2.5 0 1 0 .1 0', 'RelinkTo', 'RelinkFrom'),
  'select-all': handled('M3 5V3h2m3 0h2m3 0h2v2m0 3v2m0 3v2h-2m-3 0H8m-3 0H3v-2m0-3V8', 'selectAll'),
  group: handled('M2.5 2.5h13v13h-13zm3 3h3v3h-3zm4 4h3v3h-3z', 'groupSelection'),
  ungroup: handled('M2.5 2.5H8V8H2.5zM10 10h5.5v5.5H10zm2-6h2v2M6 14H4v-2', 'ungroupSelection'),
  collapse: handled('m5.5 3.5 3.5 3.5 3.5-3.5m-7 11L9 11l3.5 3.5', 'collapseSubGraph', 'collapseTree'),
  expand: handled('M5.5 6.5 9 3l3.5 3.5m-7 5L9 15l3.5-3.5', 'expandSubGraph', 'expandTree'),
  'zoom-in': zoom('M4 9h10M9 4v10', ZOOM_STEP),
  'zoom-out': zoom('M4 9h10', 1 / ZOOM_STEP),
  'zoom-reset': handled(undefined, 'resetZoom'),
  'zoom-to-fit': handled('M3 6.5V3h3.5m5 0H15v3.5m0 5V15h-3.5m-5 0H3v-3.5', 'zoomToFit'),
  'export-svg': download('svg'),
  'export-png': download('png'),
  'export-json': download('json'),
};

/** A command of the table, or any method of the diagram's CommandHandler that has a `can` method beside it. */
export function findCommand(name: string, diagram: Diagram | undefined): Command | null {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name];
  const method = camelCase(name);
  const isMethod = (each: string): boolean => !!diagram && typeof methodsOf(diagram)[each] === 'function';
  return isMethod(method) && isMethod(testOf(method)) ? handled(undefined, method) : null;
}

export function describeUnknownCommand(name: string): string {
  return `There is no command ${describeValue(name)}.${didYouMean(name, Object.keys(COMMANDS))}`;
}
