import { AppFailure } from '../app-request';
import { memberAt } from '../untrusted-json';

export const MAX_ENTRIES = 200;
const MAX_TEXT_LENGTH = 500;
const HEX_COLOR = /^#([\da-f]{3}|[\da-f]{6})$/i;

export interface ColoredText {
  text: string;
  color?: string;
}

/** An entry with only the parts that its list shows. An icon's `text` is its name. */
export interface ListEntry {
  title: ColoredText;
  subtitle?: ColoredText;
  fontMode?: 'bold' | 'crossed-out';
  leadingIcon?: ColoredText;
  image?: { url?: string; size: 'icon' | 'avatar' | 'medium' | 'large' };
  trailingIcon?: ColoredText;
  caption?: ColoredText;
  url?: string;
}

export interface ListContent {
  entries: ListEntry[];
  /** How many more the app sent than are shown. */
  omitted: number;
}

type Resolve = (address: unknown) => string | undefined;

/** Checks an app's reply. An entry without a title is left out, and so is any other part that is not valid. */
export function listContent(reply: unknown, resolve: Resolve): ListContent {
  const sent = memberAt(reply, 'entries');
  if (!Array.isArray(sent)) throw new AppFailure('malformed');
  const entries = sent.slice(0, MAX_ENTRIES).flatMap((entry) => listEntry(entry, reply, resolve) ?? []);
  if (entries.length === 0 && sent.length > 0) throw new AppFailure('malformed');
  return { entries, omitted: Math.max(0, sent.length - MAX_ENTRIES) };
}

function listEntry(entry: unknown, list: unknown, resolve: Resolve): ListEntry | undefined {
  const part = (name: string, text: string, color: string) =>
    colored(memberAt(entry, name, text), memberAt(entry, name, color));
  const title = part('title', 'text', 'color');
  const leading = memberAt(list, 'leading_element_type');
  const trailing = memberAt(list, 'trailing_element_type');
  return (
    title && {
      title,
      fontMode: oneOf(memberAt(entry, 'fontMode'), ['bold', 'crossed-out']),
      url: resolve(memberAt(entry, 'target', 'url')),
      ...(memberAt(list, 'line_variant') === 'twoline' && { subtitle: part('subtitle', 'text', 'color') }),
      // An entry without an icon keeps the room for one, so that the titles line up.
      ...(leading === 'icon' && {
        leadingIcon: part('lead_element', 'material_icon', 'icon_color') ?? { text: '' },
      }),
      ...(leading === 'image' && { image: image(memberAt(entry, 'lead_element'), resolve) }),
      ...(trailing === 'icon' && { trailingIcon: part('trail_element', 'material_icon', 'icon_color') }),
      ...(trailing === 'caption' && { caption: part('trail_element', 'caption', 'caption_color') }),
    }
  );
}

function image(element: unknown, resolve: Resolve): ListEntry['image'] {
  return {
    url: resolve(memberAt(element, 'image_url')),
    size: oneOf(memberAt(element, 'image_size'), ['avatar', 'medium', 'large']) ?? 'icon',
  };
}

function colored(text: unknown, color: unknown): ColoredText | undefined {
  if (typeof text !== 'string' || text.trim() === '') return undefined;
  return {
    text: text.slice(0, MAX_TEXT_LENGTH),
    color: typeof color === 'string' && HEX_COLOR.test(color) ? color : undefined,
  };
}

const oneOf = <const T>(value: unknown, allowed: T[]) => allowed.find((each) => each === value);
