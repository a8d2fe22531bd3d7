import { expect, it } from 'vitest';
import { cssOf } from './chart-colors';
import { LabelColors } from './label-colors';
import { measure, modelOf, series } from './sample-charts';

const teams = (count: number) => Array.from({ length: count }, (_, index) => `Team ${index}`);

const seriesColors = (keys: (string | null)[], colors = {}) =>
  modelOf(['a'], [measure('Points', [1]), measure('Rate', [1])], {
    series: keys.map((key) => series(key, [1])),
    colors,
  })
    .series.filter(({ drawn }) => drawn)
    .map(({ color }) => cssOf(color));

it.each([5, 30, 200])('gives %i series and a measure beside them a colour each', (count) => {
  expect(new Set(seriesColors([...teams(count), null, '(null)'])).size).toBe(count + 3);
});

it('keeps the colour of a label under a filter, and as a slice', () => {
  const all = seriesColors(teams(12));
  expect(seriesColors(['Team 11', 'Team 3']).slice(0, 2)).toEqual([all[11], all[3]]);
  const { labels } = modelOf(['Team 7'], [measure('Points', [1])], { chartType: 'Pie' });
  expect(labels.map(({ color }) => color && cssOf(color))).toEqual([all[7]]);
});

it('takes the colours of the config, and gives no other series their lookalike', () => {
  const colors = seriesColors(teams(12), { 'Team 0': 'blue', 'Team 1': '#123456', 'Team 2': 'url(x)' });
  expect(colors.slice(0, 2)).toEqual(['var(--dash-blue)', '#123456']);
  expect(colors[2]).toContain('--dash-series-');
  expect(colors).not.toContain('var(--dash-series-1)');
});

it('keeps apart labels of one field that are first seen under different filters', () => {
  const colors = new LabelColors();
  const alone = teams(20).map((team) => colors.slotsOf('Team', [team]).get(team));
  expect([...colors.slotsOf('Team', teams(20)).values()]).toEqual(alone);
});

it('remembers colours over a reload, without storing the labels', () => {
  let stored: string | null = null;
  const storage = { getItem: () => stored, setItem: (_: string, value: string) => (stored = value) };
  const [before, after] = [new LabelColors(), new LabelColors()];
  before.keepIn(() => storage);
  const slot = before.slotsOf('Team', teams(20)).get('Team 19');
  after.keepIn(() => storage);
  expect(after.slotsOf('Team', ['Team 19']).get('Team 19')).toBe(slot);
  expect(stored).not.toContain('Team');
});
