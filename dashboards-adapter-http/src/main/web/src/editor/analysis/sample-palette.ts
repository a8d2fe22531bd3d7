import type { WidgetSpec } from '../../api/editing-api';
import type { FieldType } from '../../api/field';
import type { Palette, PaletteKind } from '../../api/palette';
import { ANALYSIS_KINDS, type Metric } from './analysis';

const column = (name: string, type: FieldType, currencyCode: string | null = null) => ({
  name,
  label: name,
  type,
  currencyCode,
  operators: ['eq'],
});

const metric = (name: string, aggregation: Metric['aggregation']): Metric => ({
  name,
  queryName: 'Orders',
  aggregation,
  field: null,
  valueKind: 'Number',
  currency: null,
  isHigherBetter: true,
  refreshHint: 'Dynamic',
});

export const sampleKind = (widgetType: string, more: Partial<PaletteKind> = {}): PaletteKind => ({
  widgetType,
  label: widgetType,
  description: null,
  width: 6,
  height: 4,
  minWidth: 1,
  minHeight: 1,
  appType: null,
  settings: [],
  takesMeasures: true,
  ...more,
});

/** For tests. */
export const SAMPLE_PALETTE: Palette = {
  kinds: ANALYSIS_KINDS.map((kind) => sampleKind(kind)),
  metrics: [metric('Mean', 'Avg'), metric('Revenue', 'Sum')],
  queries: [
    {
      name: 'Orders',
      timeColumn: 'Day',
      columns: [
        column('OrderId', 'number'),
        column('Day', 'date'),
        column('Shipped', 'date'),
        column('City', 'text'),
        column('Country', 'text'),
        column('Status', 'text'),
        column('Amount', 'number', 'EUR'),
      ],
    },
    { name: 'Shops', timeColumn: null, columns: [column('City', 'text'), column('Staff', 'number')] },
  ],
};

export const sampleSpec = (
  widgetType: string,
  config: object,
  more: Partial<WidgetSpec> = {},
): WidgetSpec => ({
  widgetType,
  titleLocalizationKey: 'Title',
  configJson: JSON.stringify(config, null, 1),
  metricName: null,
  queryName: 'Orders',
  requiredPermission: null,
  ...more,
});
