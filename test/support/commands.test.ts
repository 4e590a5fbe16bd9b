import { expect, fixture, html, waitUntil } from '@open-wc/testing';
import { isFirefox, keyboard, mouse, releaseInput, setMedia, setPixelRatio, touch } from './commands.js';

async function record(...types: string[]): Promise<Event[]> {
  const pad = await fixture<HTMLElement>(
    html`<div tabindex="0" style="position: fixed; inset: 0; touch-action: none"></div>`,
  );
  const events: Event[] = [];
  for (const type of types) pad.addEventListener(type, (event) => events.push(event));
  pad.focus();
  return events;
}

describe('the test commands', () => {
  afterEach(releaseInput);

  it('send trusted mouse input', async () => {
    const events = await record('pointerdown', 'pointerup', 'dblclick', 'wheel');
    await mouse.drag({ x: 10, y: 10 }, { x: 50, y: 20 });
    expect(events.map((event) => [(event as PointerEvent).clientX, event.isTrusted])).to.eql([
      [10, true],
      [50, true],
    ]);
    await mouse.doubleClick({ x: 90, y: 90 });
    expect(events.at(-1)!.type).to.equal('dblclick');
    await mouse.wheel(0, 100);
    await waitUntil(() => events.at(-1)!.type === 'wheel', 'no wheel event', { timeout: 5000 });
  });

  it('send chords', async () => {
    const events = (await record('keydown')) as KeyboardEvent[];
    await keyboard.press('Control+z');
    expect(events.at(-1)).to.include({ key: 'z', ctrlKey: true });
  });

  it('send two fingers', async () => {
    const events = (await record('pointerdown', 'pointerup')) as PointerEvent[];
    await touch.start({ x: 10, y: 10 }, 1);
    await touch.start({ x: 90, y: 90 }, 2);
    await touch.move({ x: 150, y: 150 }, 2);
    await releaseInput();
    expect(events.map((event) => event.pointerType)).to.eql(['touch', 'touch', 'touch', 'touch']);
    expect(new Set(events.map((event) => event.pointerId)).size).to.equal(2);
  });

  it('change the pixel ratio', async () => {
    await setPixelRatio(2);
    const ratio = devicePixelRatio;
    await setPixelRatio(1);
    expect([ratio, devicePixelRatio]).to.eql([2, 1]);
  });

  it('change media features', async function () {
    if (isFirefox) this.skip();
    await setMedia({ 'forced-colors': 'active' });
    const { matches } = matchMedia('(forced-colors: active)');
    await setMedia({});
    expect([matches, matchMedia('(forced-colors: active)').matches]).to.eql([true, false]);
  });
});
