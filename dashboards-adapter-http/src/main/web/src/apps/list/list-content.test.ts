import { expect, it } from 'vitest';
import { listContent, MAX_ENTRIES } from './list-content';

const read = (reply: unknown) => listContent(reply, (address) => (address === '/ok' ? address : undefined));

const full = {
  title: { text: 'Call Ada', color: '#112233' },
  subtitle: { text: 'Today', color: 'red; background: url(/x)' },
  fontMode: 'blinking',
  lead_element: { material_icon: 'call', image_url: '/ok', image_size: 'giant' },
  trail_element: { material_icon: 'star', caption: '9:00', caption_color: '#abc' },
  target: { url: 'javascript:alert(1)' },
};

it('shows only the title unless the list asks for more', () => {
  expect(read({ entries: [full] }).entries).toEqual([{ title: full.title }]);
});

it('keeps what is valid of the parts that the list asks for', () => {
  const list = { line_variant: 'twoline', leading_element_type: 'image', trailing_element_type: 'caption' };
  expect(read({ ...list, entries: [null, { title: 7 }, full] }).entries).toEqual([
    {
      title: full.title,
      subtitle: { text: 'Today' },
      image: { url: '/ok', size: 'icon' },
      caption: { text: '9:00', color: '#abc' },
    },
  ]);
});

it('counts the entries past its limit', () => {
  const { entries, omitted } = read({ entries: Array(MAX_ENTRIES + 3).fill(full) });
  expect([entries.length, omitted]).toEqual([MAX_ENTRIES, 3]);
});

it.each([null, [], { entries: {} }, { entries: ['words'] }])('calls %j malformed', (reply) => {
  expect(() => read(reply)).toThrow('malformed');
});
