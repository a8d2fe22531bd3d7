// @ts-check

/**
 * @param {HTMLElement} element
 * @param {{field: string, steps: {label: string, count: number}[]}} snapshot
 * @param {{locale: string, filterBy?: (field: string, value: string) => void}} context
 */
export default function draw(element, snapshot, context) {
  const largest = snapshot.steps[0]?.count ?? 1;
  element.style.cssText = 'display: grid; gap: 4px; justify-items: center; align-content: center; height: 100%';
  for (const step of snapshot.steps) {
    const bar = document.createElement('button');
    bar.textContent = `${step.label}: ${step.count.toLocaleString(context.locale)}`;
    bar.style.cssText = `width: ${(100 * step.count) / largest}%; min-width: fit-content; padding: 8px; border: 0;
      border-radius: 6px; font: inherit; color: white; background: #3451d1`;
    bar.onclick = () => context.filterBy?.(snapshot.field, step.label);
    element.append(bar);
  }
}
