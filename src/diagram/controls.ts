import { guarded } from '../diagnostics/problems.js';
import { describeValue } from '../diagnostics/wording.js';
import { CommandHandler } from '../tools/commands/command-handler.js';
import { Tool } from '../tools/tool.js';
import { ToolManager } from '../tools/tool-manager.js';
import type { Needs } from './engine.js';

/** A diagram's tools and commands, which of the tools is running, and the cursor. */
export class Controls {
  toolManager!: ToolManager;
  commandHandler!: CommandHandler;
  defaultTool!: Tool;
  currentTool!: Tool;
  #cursor = '';
  /** How many transactions were open when the default tool gave way. They are the app's own. */
  #restingLevel = 0;
  readonly #engine: Needs<'cycle' | 'display'>;

  constructor(engine: Needs<'cycle' | 'display'>) {
    this.#engine = engine;
  }

  /** Makes the standard tools. They refer to the diagram, so this waits until that is whole. */
  start(): void {
    this.setCommandHandler(new CommandHandler());
    this.setToolManager(new ToolManager());
    this.defaultTool = this.currentTool = this.toolManager;
    this.currentTool.doStart();
  }

  get cursor(): string {
    return this.#cursor || this.#engine.diagram.defaultCursor;
  }
  set cursor(cursor: string) {
    this.#cursor = cursor ?? '';
    this.showCursor();
  }

  showCursor(): void {
    const { surface } = this.#engine.display;
    if (surface && surface.style.cursor !== this.cursor) surface.style.cursor = this.cursor;
  }

  setCommandHandler(handler: CommandHandler): void {
    this.commandHandler = this.#adopt('commandHandler', handler, CommandHandler);
  }

  /** A manager that has no tools yet gets the standard ones, and it takes over as the default tool from the old one. */
  setToolManager(manager: ToolManager): void {
    const old: ToolManager | undefined = this.toolManager;
    this.toolManager = this.#adopt('toolManager', manager, ToolManager);
    const lists = [manager.mouseDownTools, manager.mouseMoveTools, manager.mouseUpTools];
    if (lists.every((tools) => tools.count === 0)) manager.initializeStandardTools();
    if (old && this.defaultTool === old) this.setDefaultTool(manager);
  }

  setDefaultTool(tool: Tool): void {
    const isRunning = this.currentTool === this.defaultTool;
    this.defaultTool = this.#adopt('defaultTool', tool, Tool);
    if (isRunning) this.setCurrentTool(tool);
  }

  /** Stops the running tool and starts another. A tool that throws as it stops is rolled back, and the next one starts. */
  setCurrentTool(tool: Tool | null): void {
    const { diagram, cycle } = this.#engine;
    const next = this.#adopt('currentTool', tool ?? this.defaultTool, Tool);
    const old = this.currentTool;
    const hasStopped = guarded(diagram, `Stopping the tool "${old.name}"`, () => {
      if (old.isActive) old.doDeactivate();
      old.cancelWaitAfter();
      old.doStop();
      return true;
    });
    const { transactionLevel } = diagram.undoManager;
    if (old === this.defaultTool) this.#restingLevel = transactionLevel;
    else if (!hasStopped) {
      for (let open = transactionLevel; open > this.#restingLevel; open--) diagram.rollbackTransaction();
      old.isActive = false;
    }
    this.currentTool = next;
    if (old !== this.defaultTool) cycle.endGesture();
    next.doStart();
  }

  #adopt<T extends Tool | CommandHandler>(name: string, value: T, type: abstract new () => T): T {
    if (!(value instanceof type)) throw new TypeError(`Diagram.${name} cannot be ${describeValue(value)}.`);
    value.diagram = this.#engine.diagram;
    return value;
  }
}
