import 'graph-objects';
import type { GoDiagram, Key, ObjectData } from 'graph-objects';
import { StrictMode, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { EXTRA, NODES } from './data.js';

function App() {
  const [{ nodes, links, changes }, setGraph] = useState({
    nodes: NODES,
    links: [] as readonly ObjectData[],
    changes: 0,
  });
  const [selected, setSelected] = useState<readonly Key[]>([]);
  const [fill, setFill] = useState('white');
  const element = useRef<GoDiagram>(null);
  return (
    <>
      <go-diagram
        ref={element}
        className="flow"
        nodes={nodes}
        links={links}
        allow-delete="false"
        ongo-model-change={({ detail }) =>
          setGraph((old) => ({ nodes: detail.nodes, links: detail.links, changes: old.changes + 1 }))
        }
        ongo-selection-change={({ detail }) => setSelected(detail.nodes)}
      >
        <template slot="node">
          <go-node type="Auto" bind="location: loc | point two-way">
            <go-shape name="BODY" figure="Diamond" fill={fill} port-id="" from-linkable to-linkable />
            <go-text margin={8} bind="text" />
          </go-node>
        </template>
      </go-diagram>
      <button id="add" onClick={() => setGraph({ nodes: [...nodes, EXTRA], links, changes })} />
      <button id="paint" onClick={() => setFill('gold')} />
      <button id="undo" onClick={() => element.current?.undo()} />
      <output>{JSON.stringify({ nodes, links, changes, selected })}</output>
    </>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
