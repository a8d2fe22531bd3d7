import { expect, it } from 'vitest';
import { embedSnippet, shareLink } from './share-link';
import { describeExpiry, shareState } from './share-state';

const now = new Date('2026-05-01T12:00:00Z');

it.each([
  [true, null, 'active'],
  [true, '2026-05-01T12:00:01Z', 'active'],
  [false, null, 'paused'],
  [true, '2026-05-01T14:00:00+02:00', 'expired'],
  [false, '2026-04-01T00:00:00Z', 'expired'],
])('a share that is enabled: %s, and expires %s, is %s', (isEnabled, expiresAt, state) => {
  expect(shareState({ isEnabled, expiresAt, dashboardStatus: 'Draft' }, now)).toBe(state);
  expect(shareState({ isEnabled, expiresAt, dashboardStatus: 'Archived' }, now)).toBe('archived');
});

it('tells an expiry in the right tense and zone', () => {
  const vienna = { locale: 'en-GB', timeZone: 'Europe/Vienna' };
  expect(describeExpiry('2026-05-02T10:00:00Z', vienna, now)).toBe('Expires 2 May 2026, 12:00');
  expect(describeExpiry('2026-05-01T10:00:00Z', vienna, now)).toBe('Expired 1 May 2026, 12:00');
});

it('puts a link below the base path', () => {
  expect(shareLink('abc', 'https://example.com/analytics/')).toBe(
    'https://example.com/analytics/public-dashboards/abc',
  );
});

it('keeps a title inside its attribute in the snippet', () => {
  expect(embedSnippet('https://example.com/a', '"><script>&')).toContain(
    'title="&#34;&#62;&#60;script&#62;&#38;"',
  );
});
