import { LitElement } from 'lit';
import { ancestorsOf } from '../ui/ancestors';
import { withCatalogs } from './messages';
import type { Catalog } from './translation';

const chosen = new WeakMap<Element, Catalog[]>();

/** Gives an element and all that is within it a language of their own, from their next update on. */
export function setLanguageOf(element: Element, catalogs: Catalog[]): void {
  chosen.set(element, catalogs);
}

export function inLanguageOf<T>(element: Element, work: () => T): T {
  const owner = [element, ...ancestorsOf(element)].find((each) => chosen.has(each));
  return withCatalogs(owner && chosen.get(owner), work);
}

/** A component that may be inside a `<dashboard-view>`, and then draws in that view's language. */
export abstract class LocalizedElement extends LitElement {
  protected override performUpdate(): void {
    inLanguageOf(this, () => super.performUpdate());
  }
}
