import type { FieldValue } from '../../api/field';
import { quoted } from '../../format/field-values';
import { keyLabels, type KeyHeading, type KeyLabel } from '../../format/key-labels';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import type { ChartColor } from './chart-colors';

/** A bucket as it is drawn. */
export interface BucketLabel extends KeyLabel {
  /** Set where it differs from its series' colour. */
  color?: ChartColor;
}

export const plainLabel = (text: string): KeyLabel => ({ short: text, full: text });

/** Beside Other, a key that reads the same is put in quotes. */
export function chartLabels(
  keys: FieldValue[],
  heading: KeyHeading,
  hasOther: boolean,
  settings: RegionalSettings,
): KeyLabel[] {
  const other = t('chart.otherLabel');
  return keyLabels(keys, heading, settings).map((label) =>
    hasOther && label.full === other ? plainLabel(quoted(other)) : label,
  );
}
