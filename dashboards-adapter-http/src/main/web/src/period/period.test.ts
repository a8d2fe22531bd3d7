import { describe, expect, it } from 'vitest';
import { boundsOf, dayRange, daysOf, daysWithin, namedPeriod, type PeriodToken } from './period';

describe('named periods', () => {
  const sunday = new Date('2026-05-17T12:00:00Z');

  it.each<[PeriodToken, string, string]>([
    ['today', '2026-05-17', '2026-05-17'],
    ['yesterday', '2026-05-16', '2026-05-16'],
    ['last_7d', '2026-05-11', '2026-05-17'],
    ['last_30d', '2026-04-18', '2026-05-17'],
    ['last_90d', '2026-02-17', '2026-05-17'],
    ['wtd', '2026-05-11', '2026-05-17'],
    ['mtd', '2026-05-01', '2026-05-17'],
    ['qtd', '2026-04-01', '2026-05-17'],
    ['ytd', '2026-01-01', '2026-05-17'],
  ])('%s runs from %s to %s', (token, first, last) => {
    expect(daysOf(token, 'UTC', sunday)).toEqual({ first, last });
  });

  it('takes today from the zone', () => {
    const newYear = new Date('2025-12-31T13:00:00Z');
    expect(daysOf('ytd', 'Pacific/Auckland', newYear).first).toBe('2026-01-01');
    expect(daysOf('ytd', 'America/Los_Angeles', newYear).first).toBe('2025-01-01');
  });

  it('knows no other names', () => {
    expect(namedPeriod('constructor')).toBeUndefined();
  });
});

describe('bounds', () => {
  it.each([
    ['a day of 23 hours', 'Europe/Berlin', '2026-03-29', '2026-03-28T23:00', '2026-03-29T22:00'],
    ['a day of 25 hours', 'America/New_York', '2026-11-01', '2026-11-01T04:00', '2026-11-02T05:00'],
    ['a day without a midnight', 'America/Sao_Paulo', '2018-11-04', '2018-11-04T03:00', '2018-11-05T02:00'],
    ['a day with two midnights', 'America/Havana', '2023-11-05', '2023-11-05T04:00', '2023-11-06T05:00'],
  ])('cover %s', (_, zone, day, from, to) => {
    expect(boundsOf({ first: day, last: day }, zone)).toEqual({
      from: `${from}:00.000Z`,
      to: `${to}:00.000Z`,
    });
  });
});

it.each([
  ['2026-02-01', '2026-01-31'],
  ['2026-02-01', '2026-02-30'],
  ['soon', '2026-02-01'],
])('%s to %s is no range', (first, last) => {
  expect(dayRange(first, last)).toBeUndefined();
});

it('finds the days again in their bounds', () => {
  const days = { first: '2026-03-01', last: '2026-03-29' };
  expect(daysWithin(boundsOf(days, 'Europe/Vienna'), 'Europe/Vienna')).toEqual(days);
});
