import { Spot } from '../../geometry/spot.js';
import { TextEditingAccept, TextEditingState } from '../enumerations.js';
import { HTMLInfo } from '../html-info.js';
import { respond } from '../recovery.js';
import type { TextEditingTool } from './text-editing-tool.js';

const PADDING = 3;
const LEAST_WIDTH = 24;
const ACCENT = 'var(--go-accent,#2f7bf6)';
const ALARM = 'var(--go-danger,#d92d20)';
/** What Safari gives as the `keyCode` of the Enter that ends a composition, when `isComposing` is false already. */
const COMPOSING = 229;

/** The default text editor: a text area that lies over the TextBlock and grows with the text. */
export class TextAreaEditor extends HTMLInfo {
  #whileShown: AbortController | null = null;

  constructor() {
    super();
    this.show = (_block, _diagram, tool) => this.#open(tool as TextEditingTool);
    this.hide = (diagram) => {
      const area = this.mainElement;
      this.#whileShown?.abort();
      this.#whileShown = null;
      if (area?.matches(':focus')) diagram.doFocus();
      area?.remove();
    };
    this.valueFunction = () => (this.mainElement as HTMLTextAreaElement | null)?.value;
  }

  override get mainElement(): HTMLElement | null {
    if (!super.mainElement && globalThis.document) {
      const area = Object.assign(document.createElement('textarea'), {
        className: 'goTXarea',
        dir: 'auto',
        ariaLabel: 'Text',
      });
      area.setAttribute('part', 'text-editor');
      area.style.cssText =
        `position:absolute;z-index:2;box-sizing:content-box;margin:0;padding:${PADDING}px;border:0;border-radius:4px;` +
        'outline:0;resize:none;overflow:hidden;min-width:0;min-height:0;transform-origin:0 0;' +
        'background:var(--go-background,Field);color:var(--go-text,FieldText)';
      super.mainElement = area;
    }
    return super.mainElement;
  }
  override set mainElement(element: HTMLElement | null) {
    super.mainElement = element;
  }

  #open(tool: TextEditingTool): void {
    const { diagram, textBlock: block } = tool;
    const area = this.mainElement as HTMLTextAreaElement | null;
    if (!area || !block || !diagram.div) return;
    const isInvalid = tool.state === TextEditingState.Invalid;
    area.ariaInvalid = String(isInvalid);
    area.style.boxShadow = `0 0 0 2px ${isInvalid ? ALARM : ACCENT},0 4px 12px #0003`;
    if (!this.#whileShown) {
      area.value = block.text;
      Object.assign(area.style, { font: block.font, textAlign: block.textAlign, lineHeight: `${block.lineHeight}px` });
      diagram.div.append(area);
      this.#listen(area, tool);
      this.#fit(area, tool);
    }
    tool.state = TextEditingState.Editing;
    area.focus({ preventScroll: true });
    if (tool.selectsTextOnActivate) area.select();
  }

  #listen(area: HTMLTextAreaElement, tool: TextEditingTool): void {
    const { diagram } = tool;
    const { signal } = (this.#whileShown = new AbortController());
    const fit = (): void => this.#fit(area, tool);
    const accept = (reason: TextEditingAccept): void => respond(diagram, () => tool.acceptText(reason));
    const keyDown = (event: KeyboardEvent): void => {
      const { key, shiftKey, ctrlKey, metaKey } = event;
      const isMultiline = tool.textBlock?.isMultiline;
      const startsLine = isMultiline && !ctrlKey && !metaKey && (shiftKey || !tool.acceptsOnEnter);
      event.stopPropagation();
      if (event.isComposing || event.keyCode === COMPOSING) return;
      if (key === 'Escape') respond(diagram, () => tool.doCancel());
      else if (key === 'Enter' && !startsLine)
        accept(isMultiline && !tool.acceptsOnEnter ? TextEditingAccept.Tab : TextEditingAccept.Enter);
      else if (key === 'Tab') accept(TextEditingAccept.Tab);
      else return;
      event.preventDefault();
    };
    // Switching to another window is no reason to stop. And removing an element as it blurs is an error, hence the wait.
    const blur = (): void =>
      queueMicrotask(() => {
        if (!signal.aborted && area.ownerDocument.hasFocus()) accept(TextEditingAccept.LostFocus);
      });
    area.addEventListener('keydown', keyDown, { signal });
    area.addEventListener('input', fit, { signal });
    area.addEventListener('blur', blur, { signal });
    diagram.addDiagramListener('ViewportBoundsChanged', fit);
    signal.addEventListener('abort', () => diagram.removeDiagramListener('ViewportBoundsChanged', fit));
  }

  #fit(area: HTMLTextAreaElement, tool: TextEditingTool): void {
    const { diagram, textBlock: block } = tool;
    if (!block || !diagram.div) return;
    const { style } = area;
    const { clientWidth, clientHeight } = diagram.div;
    const scale = Math.max(tool.minimumEditorScale, diagram.scale * block.getDocumentScale());
    const measured = tool.measureTemporaryTextBlock(area.value).measuredBounds.width;
    const widest = clientWidth / scale - 2 * PADDING;
    const width = Math.min(widest, Math.max(LEAST_WIDTH, block.naturalBounds.width, measured) + PADDING + 1);
    Object.assign(style, { width: `${width}px`, height: '0', scale });
    const height = area.scrollHeight;
    const center = diagram.transformDocToView(block.getDocumentPoint(Spot.Center));
    const place = (middle: number, length: number, room: number): string =>
      `${Math.max(0, Math.min(middle - (length * scale) / 2, room - length * scale))}px`;
    style.height = `${height - 2 * PADDING}px`;
    style.left = place(center.x, width + 2 * PADDING, clientWidth);
    style.top = place(center.y, height, clientHeight);
  }
}
