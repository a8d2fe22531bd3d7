import { expect, it } from 'vitest';
import { readableTitle } from './widget-title';

it.each([
  ['Widget:Northwind.Sales.Heading', 'Heading'],
  ['Widget:Banner', 'Banner'],
  ['Widget: sales vs. plan', 'Widget: sales vs. plan'],
  ['Sales vs. plan', 'Sales vs. plan'],
])('shows %s as %s', (title, shown) => {
  expect(readableTitle(title)).toBe(shown);
});
