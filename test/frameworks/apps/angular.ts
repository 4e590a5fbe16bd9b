import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZonelessChangeDetection, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'graph-objects';
import type { GoModelChangeEvent, Key, ObjectData } from 'graph-objects';
import { EXTRA, NODES } from './data.js';

@Component({
  selector: 'main',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <go-diagram
      #element
      class="flow"
      [nodes]="nodes()"
      [links]="links()"
      [attr.allow-delete]="false"
      (go-model-change)="takeChanges($event)"
      (go-selection-change)="selected.set($event.detail.nodes)"
    >
      <template slot="node">
        <go-node type="Auto" bind="location: loc | point two-way">
          <go-shape name="BODY" figure="Diamond" [attr.fill]="fill()" port-id="" from-linkable to-linkable />
          <go-text margin="8" bind="text" />
        </go-node>
      </template>
    </go-diagram>
    <button id="add" (click)="add()"></button>
    <button id="paint" (click)="fill.set('gold')"></button>
    <button id="undo" (click)="element.undo()"></button>
    <output>{{ summary() }}</output>
  `,
})
class App {
  readonly nodes = signal(NODES);
  readonly links = signal<readonly ObjectData[]>([]);
  readonly changes = signal(0);
  readonly selected = signal<readonly Key[]>([]);
  readonly fill = signal('white');

  takeChanges({ detail }: GoModelChangeEvent): void {
    this.nodes.set(detail.nodes);
    this.links.set(detail.links);
    this.changes.update((count) => count + 1);
  }

  add(): void {
    this.nodes.update((nodes) => [...nodes, EXTRA]);
  }

  summary(): string {
    return JSON.stringify({
      nodes: this.nodes(),
      links: this.links(),
      changes: this.changes(),
      selected: this.selected(),
    });
  }
}

void bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });
