const WIDTH = 900;
const LEFT = 400;
const SPAN = 420;
const LINE = 28;
const COLOURS = { met: '#5b2a86', missed: '#d9730d', reported: '#b9b3c2' };
const LEGEND = { met: 'Target met', missed: 'Target missed', reported: 'No target' };

const PANELS = {
  times: { title: 'Against Better Auth: times better (1× is level)', unit: (n) => `${n}×` },
  share: { title: 'Against a baseline: share of its rate', unit: (n) => `${Math.round(n * 100)}%` },
};

const escape = (words) =>
  words.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const text = (x, y, words, more = '') => `<text x="${x}" y="${y}" ${more}>${escape(words)}</text>`;
const box = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
const mark = (x, y) => box(x - 1, y - 3, 2, 22, '#111');

function panel(figures, { title, unit }, top) {
  const most = Math.max(1, ...figures.flatMap(({ ratio, must }) => [ratio, must?.level ?? 0]));
  const step =
    [0.25, 0.5, 1, 2, 5, 10, 20, 50, 100].find((it) => most / it <= 7) ?? Math.ceil(most);
  const steps = Math.ceil(most / step);
  const xOf = (value) => Math.round(LEFT + (value / (steps * step)) * SPAN);
  const bottom = top + 14 + figures.length * LINE;
  const parts = [text(16, top, title, 'font-size="15" font-weight="bold"')];
  for (let n = 0; n <= steps; n++) {
    parts.push(
      box(xOf(n * step), top + 10, 1, bottom - top - 10, '#e3e0e8'),
      text(xOf(n * step), bottom + 15, unit(n * step), 'text-anchor="middle" fill="#555"'),
    );
  }
  for (const [index, { label, ratio, result, must }] of figures.entries()) {
    const y = top + 18 + index * LINE;
    const colour = COLOURS[must ? (must.holds ? 'met' : 'missed') : 'reported'];
    parts.push(
      text(LEFT - 10, y + 13, label, 'text-anchor="end"'),
      box(LEFT, y, xOf(ratio) - LEFT, 16, colour),
      must ? mark(xOf(must.level), y) : '',
      text(WIDTH - 16, y + 13, result, 'text-anchor="end" font-weight="bold"'),
    );
  }
  return { parts, bottom: bottom + 50 };
}

/** A bar for each ratio, as SVG. A longer bar is always better. */
export function plot(figures) {
  const parts = [];
  let top = 28;
  for (const [scale, kind] of Object.entries(PANELS)) {
    const own = figures.filter((figure) => figure.scale === scale);
    if (own.length === 0) continue;
    const drawn = panel(own, kind, top);
    parts.push(...drawn.parts);
    top = drawn.bottom;
  }
  for (const [index, [name, words]] of Object.entries(LEGEND).entries()) {
    const x = LEFT + index * 128;
    parts.push(box(x, top - 13, 16, 16, COLOURS[name]), text(x + 22, top, words));
  }
  parts.push(mark(LEFT + 390, top - 13), text(LEFT + 400, top, 'Must reach'));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${top + 20}" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#111">`,
    box(0, 0, WIDTH, top + 20, '#fff'),
    ...parts.filter(Boolean),
    '</svg>\n',
  ].join('\n');
}
