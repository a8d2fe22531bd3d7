/** A declared name in words: `Demo.OrderCount` is "Order count". */
export function sourceLabel(name: string): string {
  return (name.split('.').at(-1) || name).replace(
    /(?<=[a-z\d])[A-Z](?=[a-z])/g,
    (initial) => ` ${initial.toLowerCase()}`,
  );
}

/** Names that would read the same are shown whole. */
export function sourceChoices(sources: { name: string }[]): { value: string; label: string }[] {
  const labels = sources.map(({ name }) => sourceLabel(name));
  return sources.map(({ name }) => {
    const label = sourceLabel(name);
    return { value: name, label: labels.indexOf(label) === labels.lastIndexOf(label) ? label : name };
  });
}
