/** The same scene through <go-diagram>, with tags as templates and its events heard. */
import { FONT } from '../scenes.js';
import { stepsOn } from './engine.js';

const EVENTS = ['ready', 'model-change', 'selection-change', 'transaction', 'viewport-change', 'layout-end'];

export async function create(container, scene) {
  container.innerHTML = `
    <go-diagram style="height: 100%" initial-position="0 0" options="animation-manager.is-enabled: false">
      <go-node slot="node" type="Auto" bind="location: loc | point">
        <go-shape figure="RoundedRectangle" bind="fill: color"></go-shape>
        <go-text margin="8" font="${FONT}" bind="text"></go-text>
      </go-node>
      <go-link slot="link"><go-shape></go-shape><go-shape to-arrow="Standard"></go-shape></go-link>
    </go-diagram>`;
  const element = container.firstElementChild;
  const lastDetails = {};
  for (const name of EVENTS) element.addEventListener(`go-${name}`, ({ detail }) => (lastDetails[name] = detail));
  element.addEventListener('go-error', ({ detail }) => reportError(new Error(detail.message)));
  await element.updateComplete;
  return {
    ...stepsOn(element.diagram),
    async load() {
      Object.assign(element, { nodes: scene.nodes, links: scene.links });
      await element.updateComplete;
    },
    /** Gives the number of parts whose data changed. */
    async replaceItem(index, fields) {
      const touched = new Set();
      const listener = (event) => event.isTransactionFinished || !event.object?.key || touched.add(event.object);
      element.diagram.addModelChangedListener(listener);
      element.nodes = element.nodes.with(index, { ...element.nodes[index], ...fields });
      await element.updateComplete;
      element.diagram.removeModelChangedListener(listener);
      return touched.size;
    },
  };
}
