/** What a diagram shows until it is given templates. The colours and fonts come from the theme. */
import { GoMap } from '../collections/map.js';
import type { ObjectData } from '../model/types.js';
import { Panel } from '../objects/panel.js';
import { Placeholder } from '../objects/placeholder.js';
import { Shape } from '../objects/shape.js';
import { TextBlock } from '../objects/text/text-block.js';
import { Adornment } from '../parts/adornment.js';
import { Group } from '../parts/group.js';
import { Link } from '../parts/link/link.js';
import { Node } from '../parts/node.js';
import type { Part } from '../parts/part.js';

function caption(color: string, font: string): TextBlock {
  const words = (data: ObjectData): string => String(data.text ?? data.name ?? data.key ?? data.id ?? '');
  return new TextBlock().bind('text', '', words).theme('stroke', color).theme('font', font);
}

function nodeTemplates(): GoMap<string, Part> {
  const label = new Node({ selectable: false, avoidable: false }).add(
    new Shape('Ellipse', { width: 3, height: 3, stroke: null }).theme('fill', 'link'),
  );
  return new GoMap<string, Part>()
    .set('', new Node().add(caption('text', 'normal')))
    .set('Comment', new Node().add(caption('comment', 'normal')))
    .set('LinkLabel', label);
}

function groupTemplates(): GoMap<string, Group> {
  const body = new Panel('Auto', { name: 'GROUPPANEL' }).add(
    new Shape({ fill: 'rgba(128,128,128,0.2)' })
      .theme('fill', 'group')
      .theme('stroke', 'outline')
      .theme('strokeWidth', 'group'),
    new Placeholder({ padding: 5 }).theme('padding', 'group'),
  );
  return new GoMap<string, Group>().set(
    '',
    new Group('Vertical', { selectionObjectName: 'GROUPPANEL' }).add(caption('text', 'bold'), body),
  );
}

function linkTemplates(): GoMap<string, Link> {
  const path = (color: string): Shape => new Shape({ isPanelMain: true }).theme('stroke', color);
  const arrowhead = new Shape({ toArrow: 'Standard', stroke: null, strokeWidth: 0 })
    .theme('fill', 'link')
    .theme('toArrow', 'toArrow');
  return new GoMap<string, Link>()
    .set('', new Link().add(path('link'), arrowhead))
    .set('Comment', new Link().add(path('comment')));
}

export const DEFAULT_TEMPLATES = { node: nodeTemplates, group: groupTemplates, link: linkTemplates };

function selectionLine(): Shape {
  return new Shape({ isPanelMain: true, fill: null, stroke: 'dodgerblue', strokeWidth: 3 })
    .theme('stroke', 'selection')
    .theme('strokeWidth', 'selection');
}

export function boxSelectionTemplate(): Adornment {
  return new Adornment('Auto').add(selectionLine(), new Placeholder({ margin: 1.5 }));
}

export function linkSelectionTemplate(): Adornment {
  return new Adornment('Link').add(selectionLine());
}

export function defaultGrid(): Panel {
  const lines = ['LineH', 'LineV'].flatMap((figure) => [
    new Shape(figure, { stroke: 'lightgray', strokeWidth: 0.5 }).theme('stroke', 'gridMinor'),
    new Shape(figure, { stroke: 'gray', strokeWidth: 0.5, interval: 5 }).theme('stroke', 'gridMajor'),
    new Shape(figure, { stroke: 'gray', interval: 10 }).theme('stroke', 'gridMajor'),
  ]);
  return new Panel('Grid', { name: 'GRID', visible: false }).add(...lines);
}
