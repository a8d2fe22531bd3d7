import type { Schemas } from './schemas';

export type FieldType = Schemas['FieldType'];

/** What a query's column and a snapshot's heading have in common. */
export type Field = Pick<Schemas['Field'], 'name' | 'label' | 'type'> &
  Partial<Pick<Schemas['Field'], 'currencyCode'>>;

export type FieldValue = Schemas['GroupKey'];

export type Row = Schemas['Row'];
