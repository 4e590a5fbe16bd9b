/** The random user's bench in a browser: a `<go-diagram>`, worked with the real mouse and keyboard. */
import { engine, scene } from '../../src/diagram/internals.js';
import * as go from '../../src/index.js';
import { onScreen } from '../elements/page.js';
import { keyboard, mouse, releaseInput } from '../support/commands.js';
import { pixelsOf, whenPainted } from '../support/pixels.js';
import { PAGE_ACTIONS } from './actions.mjs';
import { firstModel } from './first-model.mjs';

const port = (id, alignment) =>
  `<go-shape port-id="${id}" alignment="${alignment}" width="10" height="10" from-linkable to-linkable></go-shape>`;

const node = (figure, more) => `
  <go-node slot="node" type="Spot" resizable rotatable resize-object-name="BODY" ${more}
      bind="location: loc | point two-way; angle two-way; isTreeExpanded two-way">
    <go-panel type="Auto" name="BODY" bind="desiredSize: size | size two-way">
      <go-shape figure="${figure}" fill="gold"></go-shape>
      <go-text margin="10" editable bind="text two-way"></go-text>
    </go-panel>
    ${port('in', 'Left')}${port('out', 'Right')}
  </go-node>`;

const link = (more) => `
  <go-link slot="link" relinkable-from relinkable-to reshapable ${more}>
    <go-shape stroke-width="2"></go-shape><go-shape to-arrow="Standard"></go-shape><go-text bind="text"></go-text>
  </go-link>`;

const TEMPLATES = [
  node('RoundedRectangle', ''),
  node('Ellipse', 'category="round" is-shadowed location-spot="Center"'),
  link(''),
  link('category="routed" routing="AvoidsNodes" curve="JumpOver" corner="6" resegmentable bind="points two-way"'),
  link('category="curved" curve="Bezier"'),
].join('');

/** The kind of model, the element's attributes, and its templates if it has any. */
const EDITORS = {
  plain: ['graph', ''],
  layered: ['graph', 'layout="layered"', TEMPLATES],
  tree: ['tree', 'layout="tree"'],
  routed: ['graph', 'routing="AvoidsNodes" grid snap'],
  templates: ['graph', '', TEMPLATES],
  'free tree': ['tree', 'grid', TEMPLATES],
};

/** The pointer stays off the scroll bars. */
const EDGE = 20;

function handsOn(element: go.GoDiagram, look: () => Promise<void>) {
  const at = (point: go.Point) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const { x, y } = onScreen(element, point);
    return { x: Math.max(left + EDGE, Math.min(x, right - EDGE)), y: Math.max(top + EDGE, Math.min(y, bottom - EDGE)) };
  };
  const holding = async (key: string | undefined, action: () => Promise<void>) => {
    if (key) await keyboard.down(key);
    await action();
    if (key) await keyboard.up(key);
  };
  return {
    async click(point, { key, count, button }) {
      await holding(key, () => (count === 2 ? mouse.doubleClick(at(point)) : mouse.click(at(point), button)));
      // Two single clicks in one place can be quick enough to make a double one.
      if (count !== 2 && element.diagram.currentTool.name === 'TextEditing') await keyboard.press('Escape');
    },
    async drag(from, to, { key, cancels, over }) {
      const [start, end] = [at(from), at(to)];
      if (over) await mouse.move(at(over)).then(() => whenPainted(element.diagram));
      await holding(key, async () => {
        await mouse.move(start);
        await mouse.down();
        await mouse.move({ x: (start.x + end.x) / 2 + 5, y: (start.y + end.y) / 2 });
        await look();
        await mouse.move(end);
        if (cancels) await keyboard.press('Escape');
        await mouse.up();
      });
      if (element.diagram.currentTool.name === 'TextEditing') await keyboard.press('Escape');
    },
    press: keyboard.press,
    wheel: (point, across, down) => mouse.move(at(point)).then(() => mouse.wheel(across, down)),
  };
}

export const elementBench = {
  actions: PAGE_ACTIONS,
  editors: Object.keys(EDITORS),
  async open(name: string) {
    const [kind, attributes, templates = ''] = EDITORS[name];
    const style = 'position:fixed;left:0;top:0;width:640px;height:480px';
    document.body.insertAdjacentHTML(
      'beforeend',
      `<go-diagram style="${style}" ${attributes}>${templates}</go-diagram>`,
    );
    const element = document.body.lastElementChild as go.GoDiagram;
    const { diagram } = element;
    const problems = [];
    element.addEventListener('go-error', (event) => {
      event.preventDefault();
      problems.push(event.detail);
    });
    await element.load(firstModel(kind, templates !== ''));
    await element.updateComplete;
    element.focus();
    return {
      diagram,
      problems,
      scene: diagram[scene],
      hands: (look) => handsOn(element, look),
      async pixels() {
        await whenPainted(diagram);
        const { cycle, display } = diagram[engine];
        // A timer or a late wheel event may have changed more since the frame.
        cycle.update();
        display.view.paint();
        if (display.view.isProvisional) return this.pixels();
        // This spares the wait for the view's timer.
        display.view.rest();
        display.view.paint();
        const patched = pixelsOf(display.view.element);
        display.view.damageAll();
        display.view.paint();
        return [patched, pixelsOf(display.view.element)];
      },
      async close() {
        await releaseInput();
        element.remove();
      },
    };
  },
};
