/** The elements around one, from the nearest outwards and through shadow roots. */
export function* ancestorsOf({ parentNode }: Element): Generator<Element> {
  const parent = parentNode instanceof ShadowRoot ? parentNode.host : parentNode;
  if (!(parent instanceof Element)) return;
  yield parent;
  yield* ancestorsOf(parent);
}
