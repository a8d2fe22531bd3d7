import { expect, it } from 'vitest';
import english from './english';
import german from './german';
import { catalogsFor } from './language-choice';
import { translate } from './translation';

const placeholders = (texts: Record<string, string>) =>
  Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, text.match(/\{\w+}/g)?.sort()]));

it('has the same keys and placeholders in English and German', () => {
  expect(placeholders(german)).toStrictEqual(placeholders(english));
});

it('takes the first preferred language that there is', async () => {
  expect(translate(await catalogsFor(['fr', 'de-AT', 'en'], {}), 'cancel')).toBe('Abbrechen');
  expect(translate(await catalogsFor(['fr'], {}), 'cancel')).toBe('Cancel');
});

it('lets a host override single messages and add a language', async () => {
  const host = { 'de-CH': { close: 'Schliessen' }, fr: { close: 'Fermer' } };
  const [swiss, french] = [await catalogsFor(['de-CH'], host), await catalogsFor(['fr-CA'], host)];
  expect([translate(swiss, 'close'), translate(swiss, 'cancel')]).toEqual(['Schliessen', 'Abbrechen']);
  expect([translate(french, 'close'), translate(french, 'cancel')]).toEqual(['Fermer', 'Cancel']);
});

it('picks the plural form by the rules of the language', async () => {
  const texts = { 'widgetCount.few': '{count} widżety', 'widgetCount.other': '{count} widżetów' };
  const polish = await catalogsFor(['pl'], { pl: texts });
  expect([22, 25].map((count) => translate(polish, 'widgetCount', { count }))).toEqual([
    '22 widżety',
    '25 widżetów',
  ]);
});

it('puts values in as they are', () => {
  const catalog = { language: 'en', texts: { pair: '{a} {b} {constructor}' } };
  expect(translate([catalog], 'pair', { a: '{b} $&', b: 1 })).toBe('{b} $& 1 {constructor}');
});
