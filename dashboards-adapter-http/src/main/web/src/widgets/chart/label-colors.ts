/** A label's colour is a slot: the first are the palette's own colours, and later ones are derived from those. */
export const PALETTE_SIZE = 9;

const STORAGE_KEY = 'dashboards.labelColors';
const MAX_STORED = 2000;

type TextStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** A label's slot, and the fields in which it was seen. Labels and fields are kept as hashes. */
interface Assignment {
  slot: number;
  fields: number[];
}

/**
 * Gives each label one colour for as long as the page lives. A label prefers the slot that its text hashes to, so it
 * mostly has the same colour for every viewer. It moves on to a free one if another label of its field has that.
 */
export class LabelColors {
  private assigned = new Map<number, Assignment>();
  private storage?: TextStorage;

  /** Makes the colours outlast a reload, after which a filter may hide the labels that made another one move. */
  keepIn(storage: () => TextStorage): void {
    try {
      this.storage = storage();
      this.assigned = new Map(
        JSON.parse(this.storage.getItem(STORAGE_KEY) ?? '[]') as [number, Assignment][],
      );
    } catch {
      // The browser may forbid storage.
    }
  }

  /**
   * Different slots for the labels of one chart.
   *
   * @param labels distinct, and the most prominent first, since those get the palette's own colours
   * @param reserved slots that none of the labels may have
   * @param avoided slots that a label keeps if it has one, but is not given
   */
  slotsOf(
    field: string,
    labels: string[],
    reserved: number[] = [],
    avoided: number[] = [],
  ): Map<string, number> {
    const fieldId = hash(field.toLowerCase());
    const fields = (label: string) => this.assigned.get(hash(label))?.fields;
    for (const label of labels) if (fields(label)?.includes(fieldId) === false) fields(label)?.push(fieldId);
    const inField = [...this.assigned.values()].filter((one) => one.fields.includes(fieldId));
    const taken = new Set([...reserved, ...avoided, ...inField.map(({ slot }) => slot)]);
    const inChart = new Set(reserved);
    const before = this.assigned.size;

    const slots = labels.map((label) => {
      const id = hash(label);
      const known = this.assigned.get(id)?.slot;
      // Two labels from different fields may have one slot. Where they meet, the second gives way in that chart only.
      const slot = known !== undefined && !inChart.has(known) ? known : freeSlot(id, taken);
      if (known === undefined) this.assigned.set(id, { slot, fields: [fieldId] });
      taken.add(slot);
      inChart.add(slot);
      return [label, slot] as const;
    });
    if (this.assigned.size > before) this.store();
    return new Map(slots);
  }

  private store(): void {
    try {
      this.storage?.setItem(STORAGE_KEY, JSON.stringify([...this.assigned].slice(0, MAX_STORED)));
    } catch {
      // Storage may be full.
    }
  }
}

export const labelColors = new LabelColors();

/** Tries each colour of the palette before any shade of one. The last colour is the dullest, so no label prefers it. */
function freeSlot(id: number, taken: Set<number>): number {
  const bright = PALETTE_SIZE - 1;
  for (let step = 0; ; step++) {
    const turn = step % PALETTE_SIZE;
    const slot = step - turn + (turn === bright ? turn : (id + turn) % bright);
    if (!taken.has(slot)) return slot;
  }
}

/** FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 0;
}
