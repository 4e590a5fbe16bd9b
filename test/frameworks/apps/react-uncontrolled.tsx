/** An app that gives its data once and never writes changes back, and whose HTML comes from the server. */
import { GoDiagram } from 'graph-objects/react';
import { useState } from 'react';
import { NODES } from './data.js';

export function App() {
  const [renders, setRenders] = useState(0);
  return (
    <>
      <GoDiagram nodes={NODES} label="Orders" allowCopy={false} minScale={renders === 0 ? 0.5 : undefined} grid />
      <button id="render" onClick={() => setRenders(renders + 1)} />
      <output>{renders}</output>
    </>
  );
}
