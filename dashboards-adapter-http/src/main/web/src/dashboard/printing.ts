import { DRAW_ALL } from '../ui/near-viewport';

const CHECK_MILLISECONDS = 100;

/** An app that does not answer must not keep the rest from the paper. */
const MAX_WAIT_MILLISECONDS = 5_000;

const LOADING = '[aria-busy="true"], .skeleton';

/** Draws the widgets that are out of sight, waits for what they have to load, and then prints. */
export async function printWhenDrawn(dashboard: Element): Promise<void> {
  dispatchEvent(new Event(DRAW_ALL));
  const deadline = Date.now() + MAX_WAIT_MILLISECONDS;
  do await new Promise((resolve) => setTimeout(resolve, CHECK_MILLISECONDS));
  while (isLoading(dashboard) && Date.now() < deadline);
  print();
}

function isLoading({ shadowRoot }: Element): boolean {
  return [...(shadowRoot?.querySelectorAll('*') ?? [])].some(
    (inner) => inner.matches(LOADING) || isLoading(inner),
  );
}
