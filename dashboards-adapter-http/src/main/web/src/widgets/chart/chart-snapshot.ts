import type { FieldType } from '../../api/field';
import type { Aggregation } from '../aggregation';

export type TimeBucket = 'Hour' | 'Day' | 'Week' | 'Month' | 'Quarter' | 'Year';

export interface ChartSnapshot {
  chartType: 'Bar' | 'HorizontalBar' | 'Line' | 'Area' | 'Pie' | 'Donut';
  groupBy: string;
  seriesBy: string | null;
  groupByType: FieldType;
  groupByLabel: string;
  aggregation: Aggregation;
  fieldLabel: string | null;
  timeBucket: TimeBucket | null;
  stacked: boolean;
  currency: string | null;
  buckets: { label: string; value: number | null }[];
  series: { label: string; values: (number | null)[] }[];
}
