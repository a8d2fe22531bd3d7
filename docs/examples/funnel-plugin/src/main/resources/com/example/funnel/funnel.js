// @ts-check

// The theme's variables reach into the shadow root; these rules stay inside it.
const styles = new CSSStyleSheet();
styles.replaceSync(`
  .funnel { display: grid; grid: auto-flow minmax(24px, 56px) / fit-content(35%) 1fr auto auto;
    gap: 4px 12px; align-content: safe center; font-variant-numeric: tabular-nums }
  .step { all: unset; display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center;
    padding: 0 6px; border-radius: 8px }
  button.step { cursor: pointer }
  button.step:hover { background: var(--dash-subtle) }
  button.step:focus-visible { outline: 2px solid var(--dash-accent); outline-offset: -2px }
  .label { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
  .bar { justify-self: center; height: 84%; min-width: 3px; border-radius: 6px; background: var(--dash-series-1) }
  .count { font-weight: 600; text-align: end }
  .share { color: var(--dash-muted); font-size: 12px; text-align: end }
`);

/**
 * @param {HTMLElement} element
 * @param {{field: string, steps: {label: string, count: number}[]}} snapshot
 * @param {{locale: string, filterBy?: (field: string, value: string) => void}} context
 */
export default function draw(element, snapshot, context) {
  /** @type {ShadowRoot} */ (element.getRootNode()).adoptedStyleSheets = [styles];
  element.className = 'funnel';
  const largest = snapshot.steps[0]?.count ?? 1;
  snapshot.steps.forEach(({ label, count }, index) => {
    const share = count / largest;
    const bar = part('bar');
    bar.style.width = `${100 * share}%`;
    bar.style.opacity = String(1 - (0.6 * index) / snapshot.steps.length);

    const step = document.createElement(context.filterBy ? 'button' : 'div');
    step.className = 'step';
    step.onclick = () => context.filterBy?.(snapshot.field, label);
    step.append(
      part('label', label),
      bar,
      part('count', count.toLocaleString(context.locale)),
      part('share', share.toLocaleString(context.locale, { style: 'percent' })),
    );
    element.append(step);
  });
}

/** @param {string} className */
function part(className, textContent = '') {
  return Object.assign(document.createElement('span'), { className, textContent });
}
