import { byId } from './dom.js';

/** Tells the user what went wrong, in a bar that stays until it is dismissed. An empty text hides the bar. */
export function notify(text: string): void {
  byId('notice').hidden = text === '';
  byId('notice-text').textContent = text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function notifyError(error: unknown): void {
  notify(messageOf(error));
}
