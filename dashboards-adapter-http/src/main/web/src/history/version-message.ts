import { sourceLabel } from '../editor/form/source-names';
import { ENGLISH, t, type MessageKey } from '../language/messages';
import { readableTitle } from '../widgets/widget-title';

/** The English texts of these keys are what the server writes, so each is also the pattern to recognize it by. */
const PATTERNS = Object.entries(ENGLISH.texts)
  .filter(([key]) => key.startsWith('history.messages.'))
  .map(([key, text = '']) => ({
    key: key as MessageKey,
    pattern: new RegExp(
      `^${text.replace(/\{(\w+)}/g, (_, name: string) => `(?<${name}>${{ title: '.*', name: '\\S+' }[name] ?? '\\d\\S*'})`)}$`,
      's',
    ),
  }));

/** Between changes, but not within a title. */
const SEPARATOR = /; (?=(?:[^"]*"[^"]*")*[^"]*$)/;

/** A message that the server wrote, in the viewer's language and without internal names. An author's stays as it is. */
export function versionMessage(message: string): string {
  const parts = message.split(SEPARATOR).map(translated);
  return parts.every((part) => part !== undefined) ? parts.join('; ') : message;
}

function translated(part: string): string | undefined {
  for (const { key, pattern } of PATTERNS) {
    const match = pattern.exec(part);
    if (!match) continue;
    const { title = '', name = '', ...values } = match.groups ?? {};
    return t(key, { ...values, title: readableTitle(title), name: sourceLabel(name) });
  }
  return undefined;
}
