import type { GoDiagram as DiagramElement, Key, ObjectData } from 'graph-objects';
import { GoDiagram, GoNode, GoShape, GoText } from 'graph-objects/react';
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
  const element = useRef<DiagramElement>(null);
  return (
    <>
      <GoDiagram
        ref={element}
        className="flow"
        nodes={nodes}
        links={links}
        allowDelete={false}
        onGoModelChange={({ detail }) =>
          setGraph((old) => ({ nodes: detail.nodes, links: detail.links, changes: old.changes + 1 }))
        }
        onGoSelectionChange={({ detail }) => setSelected(detail.nodes)}
      >
        <GoNode slot="node" type="Auto" bind="location: loc | point two-way">
          <GoShape name="BODY" figure="Diamond" fill={fill} portId="" fromLinkable toLinkable />
          <GoText margin={8} bind="text" />
        </GoNode>
      </GoDiagram>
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
