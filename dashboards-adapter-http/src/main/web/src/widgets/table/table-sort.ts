export type Direction = 'ascending' | 'descending';

/** How a column orders the table. Keys after the first only break ties, so they are not shown. */
export function directionOf(column: string, [leading]: string[]): Direction | undefined {
  if (leading?.replace(/^-/, '').toLowerCase() !== column.toLowerCase()) return undefined;
  return leading.startsWith('-') ? 'descending' : 'ascending';
}

/** The order after a click on a column's heading. */
export function toggledSort(column: string, sort: string[], first: Direction = 'ascending'): string[] {
  const current = directionOf(column, sort);
  const descends = current ? current === 'ascending' : first === 'descending';
  return [descends ? `-${column}` : column];
}
