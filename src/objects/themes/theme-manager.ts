import { GoMap } from '../../collections/map.js';
import { describeValue } from '../../diagnostics/wording.js';
import type { Diagram } from '../../diagram/diagram.js';
import { cloneDeep } from '../../model/copying.js';
import { isObject, isPlainObject, readField, requireData, writeField } from '../../model/fields.js';
import type { DataValue, ObjectData } from '../../model/types.js';
import { assignProperties } from '../../properties/assign-properties.js';
import { type Theme, Themes } from './themes.js';

/** Has a diagram's div show the theme's background, if the manager is to change it. */
export const paintDiv = Symbol('paintDiv');

/** The section of a theme that suits a target property. The first that matches wins. */
const SECTIONS: readonly [RegExp, string][] = [
  [/(fill|stroke|background|color)$|^_button(Fill|Stroke)/i, 'colors'],
  [/font$/i, 'fonts'],
  [/(margin|padding)$/i, 'margins'],
  [/^(from|to)Arrow$/, 'arrowheads'],
  [/spot\d?$|alignment(Focus)?$/i, 'spots'],
  [/size$/i, 'sizes'],
  [/^(position|location|\w+Location|gridOrigin|shadowOffset|segmentOffset)$/, 'points'],
  [/(bounds|rect)$/i, 'rects'],
  [/./, 'numbers'],
];
const sections = new Map<string, string | undefined>();

function sectionFor(target: string): string | undefined {
  if (!sections.has(target)) sections.set(target, SECTIONS.find(([pattern]) => pattern.test(target))?.[1]);
  return sections.get(target);
}

function follow(start: unknown, path: string | number | readonly string[]): DataValue {
  const step = (holder: unknown, name: string): unknown => (isObject(holder) ? readField(holder, name) : undefined);
  if (typeof path === 'object') return path.reduce(step, start);
  const name = String(path);
  return step(start, name) ?? (name.includes('.') ? name.split('.').reduce(step, start) : undefined);
}

function merge(target: ObjectData, source: ObjectData): void {
  for (const [name, value] of Object.entries(source)) {
    const old: unknown = readField(target, name);
    if (isPlainObject(value) && isPlainObject(old)) merge(old, value);
    else writeField(target, name, isPlainObject(value) ? cloneDeep(value) : value);
  }
}

let darkScheme: MediaQueryList | undefined;
/** The managers whose theme is "system". The one listener that they share holds them weakly. */
const systemFollowers = new Set<WeakRef<ThemeManager>>();

function prefersDark(): boolean {
  if (!darkScheme && typeof matchMedia === 'function') {
    darkScheme = matchMedia('(prefers-color-scheme: dark)');
    darkScheme.addEventListener('change', () => {
      for (const each of systemFollowers) {
        if (each.deref()) each.deref()!.updateDiagrams();
        else systemFollowers.delete(each);
      }
    });
  }
  return darkScheme?.matches ?? false;
}

/** Holds named themes, and supplies the values of theme bindings to one or more diagrams. */
export class ThemeManager {
  #themeMap = new GoMap<string, Theme>();
  #currentTheme = 'light';
  #defaultTheme = 'light';
  #changesDivBackground = false;
  /** A manager that several diagrams share does not keep them alive. */
  #diagrams: WeakRef<Diagram>[] = [];
  readonly #self = new WeakRef(this);

  constructor(init?: Partial<ThemeManager>) {
    this.#themeMap.set('light', cloneDeep(Themes.Light));
    this.#themeMap.set('dark', cloneDeep(Themes.Dark));
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'ThemeManager';
  }

  /** The themes by name: "light" and "dark" at first. After changing one directly, call {@link updateDiagrams}. */
  get themeMap(): GoMap<string, Theme> {
    return this.#themeMap;
  }
  set themeMap(map: GoMap<string, Theme>) {
    if (typeof map?.get !== 'function') throw new TypeError(`themeMap must be a Map, not ${describeValue(map)}.`);
    this.#themeMap = map;
    this.updateDiagrams();
  }

  /** The name of the theme in use. "system" follows the user's preference for light or dark. */
  get currentTheme(): string {
    return this.#currentTheme;
  }
  set currentTheme(name: string) {
    if (name === this.#currentTheme) return;
    this.#currentTheme = this.#checkName(name);
    this.#themeChosen();
  }

  /** The name of the theme that supplies what the current one lacks. */
  get defaultTheme(): string {
    return this.#defaultTheme;
  }
  set defaultTheme(name: string) {
    if (name === this.#defaultTheme) return;
    this.#defaultTheme = this.#checkName(name);
    this.#themeChosen();
  }

  /** Whether each diagram's div gets the theme's colour `div` as its background. */
  get changesDivBackground(): boolean {
    return this.#changesDivBackground;
  }
  set changesDivBackground(value: boolean) {
    if (Boolean(value) === this.#changesDivBackground) return;
    this.#changesDivBackground = Boolean(value);
    for (const diagram of this.#living()) {
      if (value) this[paintDiv](diagram);
      else diagram.div?.style.removeProperty('background-color');
    }
  }

  /** What the user's system asks for. It is "light" where there is no browser. */
  get preferredColorScheme(): 'light' | 'dark' {
    return prefersDark() ? 'dark' : 'light';
  }

  /** Setting Diagram.themeManager calls this. */
  addDiagram(diagram: Diagram): this {
    this.removeDiagram(diagram).#diagrams.push(new WeakRef(diagram));
    this[paintDiv](diagram);
    return this;
  }

  removeDiagram(diagram: Diagram): this {
    this.#diagrams = this.#diagrams.filter((each) => (each.deref() ?? diagram) !== diagram);
    return this;
  }

  /** Merges values into the theme of that name, which is made if need be. An empty name means the default theme. */
  set(name: string, values: Partial<Theme>): this {
    requireData(values, 'A theme');
    const resolved = this.#resolve(this.#checkName(name) || this.#defaultTheme);
    const theme = this.#themeMap.get(resolved) ?? {};
    merge(theme, values);
    this.#themeMap.set(resolved, theme);
    this.updateDiagrams();
    return this;
  }

  /** Evaluates the theme bindings of all its diagrams again. That is no change to undo. */
  updateDiagrams(): void {
    for (const diagram of this.#living()) {
      const skipped = diagram.skipsUndoManager;
      diagram.skipsUndoManager = true;
      try {
        diagram.updateAllThemeBindings();
      } finally {
        diagram.skipsUndoManager = skipped;
      }
      this[paintDiv](diagram);
    }
  }

  /** The theme of that name, where "system" stands for the preferred one. */
  findTheme(name: string): Theme | undefined {
    return this.#themeMap.get(this.#resolve(name)) ?? undefined;
  }

  /** Looks a value up in the current theme and then in the default one, as {@link getValue} does. It may be overridden. */
  findValue(name: string | number | string[], source?: string | string[], targetProperty?: string): DataValue {
    const value: unknown = this.getValue(this.findTheme(this.currentTheme), name, source, targetProperty);
    return value === undefined ? this.getValue(this.findTheme(this.defaultTheme), name, source, targetProperty) : value;
  }

  /**
   * Looks a name, a path or an index up in a theme: within `source` if there is one, then within the section that suits
   * the target property, and last from the top.
   */
  getValue(
    theme: Theme | undefined,
    name: string | number | string[],
    source?: string | string[],
    targetProperty = '',
  ): DataValue {
    if (!theme) return undefined;
    const section = theme.targetPropertyMap?.get(targetProperty) ?? sectionFor(targetProperty);
    const within = (top: unknown): unknown => follow(source?.length ? follow(top, source) : top, name);
    const inSection = section === undefined ? undefined : within(follow(theme, section));
    if (source?.length) return within(theme) ?? inSection;
    return inSection === undefined ? within(theme) : inSection;
  }

  /** @internal */
  [paintDiv](diagram: Diagram): void {
    if (this.#changesDivBackground && diagram.div)
      diagram.div.style.backgroundColor = this.findValue('div', 'colors') ?? '';
  }

  #living(): Diagram[] {
    return this.#diagrams.flatMap((each) => each.deref() ?? []);
  }

  #resolve(name: string): string {
    return name === 'system' ? this.preferredColorScheme : name;
  }

  #checkName(name: string): string {
    if (typeof name !== 'string') throw new TypeError(`The name of a theme is a string, not ${describeValue(name)}.`);
    return name;
  }

  #themeChosen(): void {
    const followsSystem = this.#currentTheme === 'system' || this.#defaultTheme === 'system';
    systemFollowers[followsSystem ? 'add' : 'delete'](this.#self);
    if (followsSystem) prefersDark();
    this.updateDiagrams();
  }
}
