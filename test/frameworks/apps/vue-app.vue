<script setup lang="ts">
import 'graph-objects';
import type { GoDiagram, GoModelChangeEvent, Key, ObjectData } from 'graph-objects';
import { reactive, ref } from 'vue';
import { EXTRA, NODES } from './data.js';

// Copies, since Vue leaves frozen data alone and this app is to hand over proxies.
const state = reactive({ nodes: NODES.map((node) => ({ ...node })), links: [] as ObjectData[], changes: 0, selected: [] as readonly Key[] });
const fill = ref('white');
const element = ref<GoDiagram>();

function takeChanges({ detail }: GoModelChangeEvent) {
  Object.assign(state, { nodes: detail.nodes, links: detail.links, changes: state.changes + 1 });
}
</script>

<template>
  <go-diagram
    ref="element"
    class="flow"
    :nodes="state.nodes"
    :links="state.links"
    :allow-delete="false"
    @go-model-change="takeChanges"
    @go-selection-change="state.selected = $event.detail.nodes"
  >
    <go-node slot="node" type="Auto" bind="location: loc | point two-way">
      <go-shape name="BODY" figure="Diamond" :fill="fill" port-id="" from-linkable to-linkable />
      <go-text margin="8" bind="text" />
    </go-node>
  </go-diagram>
  <button id="add" @click="state.nodes = [...state.nodes, EXTRA]" />
  <button id="paint" @click="fill = 'gold'" />
  <button id="undo" @click="reactive({ element }).element?.undo()" />
  <output>{{ JSON.stringify(state) }}</output>
</template>
