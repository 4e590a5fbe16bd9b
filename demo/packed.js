const circles = document.querySelector('go-diagram');
const { layout } = circles;

const diameter = (count) => 8 + 10 * Math.sqrt(count);
circles.converters = {
  diameter,
  scale: (count) => Math.max(0.8, diameter(count) / 36),
  color: (letter) => ('aeiou'.includes(letter) ? 'light-dark(#ffd9a0, #7a531b)' : 'light-dark(#c5d7ff, #2f4584)'),
};

const counts = new Map();
for (const letter of document.documentElement.outerHTML.toLowerCase().match(/[a-z]/g)) {
  counts.set(letter, (counts.get(letter) ?? 0) + 1);
}
circles.nodes = [...counts].map(([key, count]) => ({ key, count }));

document.getElementById('shape').addEventListener('change', ({ target }) => {
  circles.layout = `${layout}; pack-shape: ${target.value}`;
});
