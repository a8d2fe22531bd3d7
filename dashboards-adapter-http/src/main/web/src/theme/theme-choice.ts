import { DRAW_ALL } from '../ui/near-viewport';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'dashboards.theme';

export const darkPreference = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

const systemTheme = (): Theme => (darkPreference().matches ? 'dark' : 'light');

export function currentTheme(): Theme {
  const chosen = document.documentElement.dataset.theme;
  return chosen === 'light' || chosen === 'dark' ? chosen : systemTheme();
}

export function applySavedTheme(): void {
  withStorage((storage) => showTheme(storage.getItem(STORAGE_KEY)));
}

/** By the attribute and not by CSS alone, so that charts change their colours too. */
export function printInLightTheme(): void {
  let isPrinting = false;
  const start = () => {
    if (isPrinting) return;
    isPrinting = true;
    const choice = document.documentElement.dataset.theme ?? null;
    showTheme('light');
    const end = () => {
      isPrinting = false;
      showTheme(choice);
    };
    addEventListener('afterprint', end, { once: true });
  };
  // A map needs a frame to paint itself anew, which `beforeprint` does not leave.
  addEventListener(DRAW_ALL, start);
  addEventListener('beforeprint', start);
}

/** Toggling back to the system's theme forgets the choice, so the page follows the system again. */
export function toggleTheme(): void {
  const next = currentTheme() === 'dark' ? 'light' : 'dark';
  const choice = next === systemTheme() ? null : next;
  showTheme(choice);
  withStorage((storage) => (choice ? storage.setItem(STORAGE_KEY, choice) : storage.removeItem(STORAGE_KEY)));
}

function showTheme(choice: string | null): void {
  if (choice) document.documentElement.dataset.theme = choice;
  else delete document.documentElement.dataset.theme;
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // Storage can be blocked; the choice then lasts as long as the page.
  }
}
