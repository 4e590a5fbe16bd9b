<script lang="ts">
  import 'graph-objects';
  import type { GoDiagram, Key, ObjectData } from 'graph-objects';
  import { EXTRA, NODES } from './data.js';

  let nodes = $state(NODES.map((node) => ({ ...node })));
  let links: ObjectData[] = $state([]);
  let changes = $state(0);
  let selected: readonly Key[] = $state([]);
  let fill = $state('white');
  let element: GoDiagram;
</script>

<go-diagram
  bind:this={element}
  class="flow"
  {nodes}
  {links}
  allow-delete={false}
  ongo-model-change={({ detail }) => ([nodes, links, changes] = [detail.nodes, detail.links, changes + 1])}
  ongo-selection-change={({ detail }) => (selected = detail.nodes)}
>
  <go-node slot="node" type="Auto" bind="location: loc | point two-way">
    <go-shape name="BODY" figure="Diamond" {fill} port-id="" from-linkable to-linkable></go-shape>
    <go-text margin="8" bind="text"></go-text>
  </go-node>
</go-diagram>
<button id="add" onclick={() => (nodes = [...nodes, EXTRA])}>Add</button>
<button id="paint" onclick={() => (fill = 'gold')}>Paint</button>
<button id="undo" onclick={() => element.undo()}>Undo</button>
<output>{JSON.stringify({ nodes, links, changes, selected })}</output>
