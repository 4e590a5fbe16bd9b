/** The attributes of `<go-diagram>` that stand for more, or for something else, than a Diagram property of that name. */
import { AutoScale, ScrollMode } from '../../diagram/enumerations.js';
import { Routing } from '../../parts/link/enumerations.js';
import * as kinds from '../../properties/kinds.js';
import { WheelMode } from '../../tools/enumerations.js';
import { isSwitchedOn } from '../foundation/attributes.js';
import { assignments, type Switch } from '../graph/settings.js';
import { parseAs } from '../markup/property-text.js';

function whenOn(read: Switch): Switch {
  return (text, diagram, complain) => (isSwitchedOn(text) ? read(text, diagram, complain) : []);
}

const wheelWords = kinds.oneOf('scroll', 'zoom');
const routings = kinds.enumeration(Routing);

/** `templates` gives the object that takes the `routing`. */
export function diagramSwitches(templates: () => object): Record<string, Switch> {
  return {
    readonly: whenOn((_, diagram) => assignments(diagram, { isReadOnly: true })),
    grid: whenOn((_, { grid }) => assignments(grid, { visible: true })),
    snap: whenOn((_, { toolManager: { draggingTool, resizingTool } }) =>
      [draggingTool, resizingTool].flatMap((tool) => assignments(tool, { isGridSnapEnabled: true })),
    ),
    fit: whenOn((_, diagram) => assignments(diagram, { initialAutoScale: AutoScale.Uniform })),
    wheel(text, diagram) {
      if (parseAs(wheelWords, text) === 'scroll')
        return assignments(diagram.toolManager, { mouseWheelBehavior: WheelMode.Scroll });
      // Zooming about the pointer needs a view that can go anywhere.
      return [
        ...assignments(diagram.toolManager, { mouseWheelBehavior: WheelMode.Zoom }),
        ...assignments(diagram, { scrollMode: ScrollMode.Infinite }),
      ];
    },
    routing: (text) => assignments(templates(), { routing: parseAs(routings, text) }),
  };
}
