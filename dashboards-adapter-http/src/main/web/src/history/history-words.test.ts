import { beforeAll, expect, it, vi } from 'vitest';
import { catalogsFor } from '../language/language-choice';
import { useCatalogs } from '../language/messages';
import { changeInWords } from './change-words';
import { versionMessage } from './version-message';

vi.stubGlobal('navigator', { languages: ['de'] });

beforeAll(async () => useCatalogs(await catalogsFor(['de'], {})));

it.each([
  ['Initial save', 'Erste Version'],
  ['Restored from version 12', 'Aus Version 12 wiederhergestellt'],
  ['Updated to Demo.SalesReport 1.2.0', 'Auf Sales report 1.2.0 aktualisiert'],
  [
    'Moved "Widget:Demo.Sales.Note"; Added "A; b"; and 3 more',
    '„Note“ verschoben; „A; b“ hinzugefügt; und 3 weitere',
  ],
  ['Added "Costs"; please check', 'Added "Costs"; please check'],
  ['Updated to the new targets', 'Updated to the new targets'],
])('says the message %s', (message, words) => {
  expect(versionMessage(message)).toBe(words);
});

it.each([
  ['moved', 'Costs: x 0, y 2', 'Costs: Spalte 1, Zeile 3'],
  ['layout', '12 columns, 7 rows of 80 px', '12 Spalten, 7 Zeilen zu 80 px'],
  [
    'reconfigured',
    'config.field: "DeliveryDays"\nmetricName: Demo.OrderCount',
    'Feld: Delivery days\nKennzahl: Order count',
  ],
  ['reconfigured', 'config.period: "previous_1m"', 'Zeitraum: Letzter Monat'],
  [
    'reconfigured',
    'config.measures: [{"aggregation":"Sum","field":"Net"}]',
    expect.stringContaining('(Berechnung: Summe, Feld: Net)'),
  ],
  ['settings', 'tags: ["a","b"]', 'Schlagwörter: a, b'],
] as const)('says the %s value %s', (kind, after, words) => {
  expect(changeInWords({ kind, before: null, after })).toEqual(['—', words]);
});

it('keeps names that differ only in what their words leave out', () => {
  const [before, after] = ['queryName: Old.Orders', 'queryName: New.Orders'];
  expect(changeInWords({ kind: 'reconfigured', before, after })).toEqual([before, after]);
});
