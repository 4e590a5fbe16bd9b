import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readColor } from '../../src/color/color-text.js';
import { Brush, BrushType, ColorSpace } from '../../src/color/index.js';
import { Spot } from '../../src/geometry/index.js';

const RUNS = { seed: 20261218, numRuns: 300 };

describe('colours', () => {
  it('are read as the browser paints them', () => {
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
    const colors = [
      'RebeccaPurple',
      '#1a5',
      '#11aa55ff',
      'rgb(10%, 20%, 100%)',
      'rgba(1 2 3 / 100%)',
      'hsl(0.6turn 80% 40%)',
      'hsla(-30, 50%, 70%, 1)',
      'lab(50 20 -30)',
      'lch(60% 30 200)',
      'oklab(0.6 0.1 0.05)',
      'oklch(70% 0.1 140deg)',
      'color-mix(in srgb, red, blue)',
    ];
    for (const color of colors) {
      context.fillStyle = color;
      context.fillRect(0, 0, 1, 1);
      const { data } = context.getImageData(0, 0, 1, 1);
      readColor(color)!.rgb.forEach((channel, index) => expect(255 * channel, color).to.be.closeTo(data[index], 1.5));
    }
  });

  it('are told from other text', () => {
    expect(['transparent', '#abcd'].map(Brush.isValidColor)).to.eql([true, true]);
    expect(['', 'constructor', '#abcde', 'rgb(1, 2)', 'rgb(a, b, c)', 'var(--x)'].filter(Brush.isValidColor)).to.eql(
      [],
    );
    expect(() => Brush.lighten('bleu')).to.throw('"bleu" is not a CSS colour');
  });

  it('come back unchanged from each colour space', () => {
    const byte = fc.integer({ min: 0, max: 255 });
    fc.assert(
      fc.property(
        byte,
        byte,
        byte,
        fc.constantFrom(ColorSpace.Lab, ColorSpace.HSL, ColorSpace.Oklch),
        (red, green, blue, space) => {
          const color = `rgba(${red}, ${green}, ${blue}, 0.5)`;
          expect(Brush.lightenBy(color, 0, space)).to.equal(color);
        },
      ),
      RUNS,
    );
  });

  it('are lightened, darkened and mixed', () => {
    expect(Brush.lightenBy('red', 0.25, ColorSpace.HSL)).to.equal('rgba(255, 128, 128, 1)');
    expect([Brush.lighten('black'), Brush.darken('white')]).to.eql(['rgba(48, 48, 48, 1)', 'rgba(198, 198, 198, 1)']);
    expect(Brush.darkenBy('gray', 1)).to.equal('rgba(0, 0, 0, 1)');
    expect(Brush.mix('black', '#c8c8c800', 0.25)).to.equal('rgba(50, 50, 50, 0.75)');
  });

  it('are dark or not', () => {
    const gradient = new Brush('Linear', { 0: 'white', 0.4: 'navy', 1: 'white' });
    expect(['navy', 'yellow', null, new Brush('black'), gradient].map(Brush.isDark)).to.eql([
      true,
      false,
      false,
      true,
      true,
    ]);
  });

  it('are random within bounds', () => {
    expect(Brush.randomColor(10, 10)).to.equal('#0a0a0a');
    expect(Brush.randomColor()).to.match(/^#([89a-f][\da-f]){3}$/);
  });
});

describe('Brush', () => {
  it('takes a colour, or a type with stops and properties', () => {
    expect([new Brush('red').color, new Brush().type]).to.eql(['red', BrushType.Solid]);
    const radial = new Brush('Radial', { 0: 'red', 1: 'blue', end: Spot.Top });
    expect([radial.start, radial.end, radial.colorStops!.get(1)]).to.eql([Spot.Center, Spot.Top, 'blue']);
    const linear = new Brush().addColorStop(0, 'red');
    expect([linear.type, linear.start, linear.end]).to.eql([BrushType.Linear, Spot.Top, Spot.Bottom]);
  });

  it('refuses bad stops, unknown properties and changes once frozen', () => {
    expect(() => new Brush().addColorStop(2, 'red')).to.throw('from 0 to 1');
    expect(() => new Brush('Linear', { colour: 'red' } as never)).to.throw('no property called "colour"');
    const brush = new Brush('Linear', { 0: 'black' }).freeze();
    expect(() => brush.addColorStop(1, 'red')).to.throw('Change a copy()');
    const lighter = brush.copy().lightenBy(1);
    expect([lighter.colorStops!.get(0), brush.colorStops!.get(0)]).to.eql(['rgba(255, 255, 255, 1)', 'black']);
  });
});
