import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';

describe('copies that are changed alike', () => {
  function changedAlike() {
    const template = new go.Link({ corner: 3 });
    const links = Array.from({ length: 60 }, () => template.copy());
    for (const link of links) link.set({ fromSpot: go.Spot.Bottom, toSpot: go.Spot.Top });
    return { template, links };
  }
  const valuesOf = ({ fromSpot, toSpot, corner }) => `${fromSpot}, ${toSpot}, ${corner}`;
  const alike = valuesOf({ fromSpot: go.Spot.Bottom, toSpot: go.Spot.Top, corner: 3 });

  it('all have the new values, and their template has none', () => {
    const { template, links } = changedAlike();
    expect([...new Set(links.map(valuesOf))]).to.eql([alike]);
    expect([template.fromSpot, template.copy().toSpot]).to.eql([go.Spot.Default, go.Spot.Default]);
  });

  it('can each be changed again without the others', () => {
    const { links } = changedAlike();
    links[40].fromSpot = go.Spot.Left;
    links[41].corner = 9;
    expect([links[40].fromSpot, links[41].corner]).to.eql([go.Spot.Left, 9]);
    expect(links.flatMap((link, index) => (valuesOf(link) === alike ? [] : index))).to.eql([40, 41]);
  });

  it('pass nothing on to a copy that gets another value, or the same in another property', () => {
    const { template } = changedAlike();
    expect(template.copy().set({ toSpot: go.Spot.Bottom }).fromSpot).to.equal(go.Spot.Default);
    expect(template.copy().set({ fromSpot: go.Spot.Left }).fromSpot).to.equal(go.Spot.Left);
  });
});
