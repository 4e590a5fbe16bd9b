/** A component that drives the engine by hand, as React apps written for GoJS do, with the package under that name. */
import * as go from 'gojs';
import { Component, createRef, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { EXTRA, NODES } from './data.js';

interface Props {
  nodes: go.ObjectData[];
  onChange: (changes: go.IncrementalData) => void;
}

class Canvas extends Component<Props> {
  readonly #host = createRef<HTMLDivElement>();

  readonly #report = (event: go.ChangedEvent): void => {
    const changes = event.isTransactionFinished && event.model!.toIncrementalData(event);
    if (changes) this.props.onChange(changes);
  };

  get #diagram(): go.Diagram {
    return go.Diagram.fromDiv(this.#host.current!)!;
  }

  override componentDidMount(): void {
    const make = go.GraphObject.make;
    const diagram = make(go.Diagram, this.#host.current!, {
      'undoManager.isEnabled': true,
      'animationManager.isEnabled': false,
      model: make(go.GraphLinksModel, { linkKeyProperty: 'key' }),
    });
    diagram.nodeTemplate = make(
      go.Node,
      'Auto',
      new go.Binding('location', 'loc', go.Point.parse).makeTwoWay(go.Point.stringify),
      make(go.Shape, { fill: 'white' }),
      make(go.TextBlock, { margin: 10 }, new go.Binding('text')),
    );
    this.#merge(null);
    diagram.addModelChangedListener(this.#report);
    Object.assign(window, { diagram });
  }

  override componentDidUpdate(): void {
    this.#diagram.model.removeChangedListener(this.#report);
    this.#merge('merge');
    this.#diagram.model.addChangedListener(this.#report);
  }

  override componentWillUnmount(): void {
    const diagram = this.#diagram;
    diagram.div = null;
    diagram.removeModelChangedListener(this.#report);
  }

  override render() {
    return <div ref={this.#host} style={{ height: 400 }} />;
  }

  #merge(name: string | null): void {
    const model = this.#diagram.model as go.GraphLinksModel;
    model.commit(() => {
      model.mergeNodeDataArray(this.props.nodes);
      model.mergeLinkDataArray([{ key: 'a', from: 1, to: 2 }]);
    }, name);
  }
}

function App() {
  const [nodes, setNodes] = useState([...NODES]);
  const [changes, setChanges] = useState(0);
  const takeChanges = ({ modifiedNodeData = [] }: go.IncrementalData): void => {
    setNodes((old) => old.map((node) => modifiedNodeData.find(({ key }) => key === node.key) ?? node));
    setChanges((old) => old + 1);
  };
  return (
    <>
      <Canvas nodes={nodes} onChange={takeChanges} />
      <button id="add" onClick={() => setNodes([...nodes, EXTRA])} />
      <output>{JSON.stringify({ nodes, changes })}</output>
    </>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
