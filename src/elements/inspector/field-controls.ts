/** The control for each type of field. */
import { html, nothing, type TemplateResult } from 'lit';
import { getWords, phrase } from '../foundation/words.js';
import type { Field } from './describing.js';

type Control = HTMLInputElement & HTMLTextAreaElement;

/** Browsers take many seconds to wrap a longer text in a control, so only its start is shown, for reading. */
const LONGEST_EDITED = 50_000;

/** Any CSS colour as the `#rrggbb` that a colour input needs. */
function hexOf(color: string): string {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
}

/** `write` takes each valid edit. Undefined means that the user has emptied the field. */
export function renderControl(field: Field, id: string, write: (value: unknown) => void): TemplateResult {
  const { type, value, isMixed } = field;
  const words = getWords();
  const whole = isMixed ? '' : String(value ?? '');
  const isTooLong = whole.length > LONGEST_EDITED;
  const text = isTooLong ? `${whole.slice(0, LONGEST_EDITED)}…` : whole;
  const readonly = isTooLong || (field.readonly ?? false);
  const placeholder = isMixed ? words.mixed : '';
  const edit =
    (read: (control: Control) => unknown) =>
    ({ target }: Event): void => {
      const control = target as Control;
      const isBadColor = type === 'color' && control.value !== '' && !CSS.supports('color', control.value);
      control.setCustomValidity(isBadColor ? words.notAColor : '');
      control.ariaInvalid = String(!control.validity.valid);
      if (control.validity.valid) write(read(control));
      // A browser would pull the focus back, which must not happen to a user who is leaving.
      else if (control.matches(':focus')) control.reportValidity();
    };
  const editText = edit(({ value }) =>
    type === 'text' ? value : value === '' ? undefined : type === 'number' ? Number(value) : value,
  );
  const keyDown = (event: KeyboardEvent): void => {
    const control = event.target as Control;
    if (event.isComposing || control.value === text) {
      if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) event.preventDefault();
      return;
    }
    if (event.key === 'Escape') {
      control.value = text;
      control.ariaInvalid = null;
    } else if (event.key === 'Enter' && !event.shiftKey) editText(event);
    else return;
    event.preventDefault();
  };
  if (type === 'boolean') {
    return html`<input part="control" id=${id} type="checkbox" .checked=${!isMixed && !!value} .indeterminate=${isMixed} ?disabled=${readonly} @change=${edit(({ checked }) => checked)} />`;
  }
  if (type === 'choice') {
    const choices = (field.options?.match(/[^,]+/g) ?? []).map((each) =>
      each.split(/:(.*)/s, 2).map((half) => half.trim()),
    );
    const isNumeric = typeof value !== 'string' && choices.every(([each]) => String(Number(each)) === each);
    if (!choices.some(([each]) => each === text)) choices.unshift([text, text || placeholder]);
    return html`<select part="control" id=${id} ?disabled=${readonly} @change=${edit(({ value }) => (value === '' ? undefined : isNumeric ? Number(value) : value))}>
      ${choices.map(([each, label = each]) => html`<option value=${each} .selected=${each === text}>${label}</option>`)}
    </select>`;
  }
  if (type === 'text') {
    return html`<textarea part="control" id=${id} rows="1" dir="auto" placeholder=${placeholder} .value=${text} ?readonly=${readonly} @change=${editText} @keydown=${keyDown}></textarea>`;
  }
  const swatch = (): TemplateResult =>
    html`<input part="swatch" type="color" class=${text ? '' : 'unset'} aria-label=${phrase('pickColor', { label: field.label })} .value=${hexOf(text)} ?disabled=${readonly} @change=${editText} />`;
  return html`${type === 'color' ? swatch() : ''}<input
      part="control"
      id=${id}
      type=${type === 'number' ? type : 'text'}
      dir="ltr"
      min=${field.min || nothing}
      max=${field.max || nothing}
      step=${field.step || 'any'}
      placeholder=${placeholder}
      .value=${text}
      ?readonly=${readonly}
      @change=${editText}
      @keydown=${keyDown}
    />`;
}
