import { describe, expect, it } from 'vitest';
import {
  boundsOf,
  dayRange,
  daysOf,
  daysWithin,
  parsePeriod,
  periodText,
  resolvePeriod,
  type BoundedPeriod,
  type PeriodToken,
} from './period';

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
    expect(parsePeriod('constructor')).toBeUndefined();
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

describe('relative periods', () => {
  const now = new Date('2026-03-29T10:20:00Z');

  it.each<[BoundedPeriod, string, string, string]>([
    ['last_12m', 'UTC', '2025-04-01T00:00', '2026-04-01T00:00'],
    ['previous_1q', 'Europe/Berlin', '2025-09-30T22:00', '2025-12-31T23:00'],
    ['previous_2w', 'UTC', '2026-03-09T00:00', '2026-03-23T00:00'],
    ['next_2d', 'Europe/Berlin', '2026-03-28T23:00', '2026-03-30T22:00'],
    ['last_1y', 'UTC', '2026-01-01T00:00', '2027-01-01T00:00'],
    ['last_24h', 'Europe/Berlin', '2026-03-28T11:00', '2026-03-29T11:00'],
    ['previous_1h', 'Asia/Kolkata', '2026-03-29T08:30', '2026-03-29T09:30'],
  ])('%s in %s runs from %s to %s', (period, zone, from, to) => {
    expect(resolvePeriod(period, zone, now)).toEqual({ from: `${from}:00.000Z`, to: `${to}:00.000Z` });
  });

  it.each([
    [' Last_12M ', 'last_12m'],
    ['2026-01-01 .. 2026-03-31', '2026-01-01..2026-03-31'],
    ['ALL', 'all'],
  ])('reads %j as %s', (text, token) => {
    expect(periodText(parsePeriod(text) ?? 'today')).toBe(token);
  });

  it.each(['last_0d', 'last_1001y', 'next_3', 'last_03m', '2026-02-01..2026-01-01', ''])(
    'refuses %j',
    (text) => {
      expect(parsePeriod(text)).toBeUndefined();
    },
  );
});
