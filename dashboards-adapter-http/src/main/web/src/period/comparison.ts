export const COMPARISONS = ['PreviousPeriod', 'PreviousYear'] as const;

export type ComparisonKind = (typeof COMPARISONS)[number];

export const knownComparison = (text: unknown) => COMPARISONS.find((kind) => kind === text);
