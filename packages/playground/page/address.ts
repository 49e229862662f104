import { toFragment } from '../link.js';
import type { State } from '../state.js';
import { byId } from './dom.js';
import { notify, notifyError } from './notice.js';

/** In milliseconds: the pause in typing after which the address is written, and how long "Copied" shows. */
const PAUSE = 400;
const CONFIRMATION = 2000;

/** Keeps the state in the page's address, which is so at once the link to share and what a reload restores. */
export class Address {
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts changes, so that a slow write cannot undo a later one. */
  private changes = 0;
  private saved = true;
  private tooLarge = false;

  constructor(private readonly read: () => State) {
    byId('copy-link').addEventListener('click', () => void this.copy());
    addEventListener('beforeunload', (event) => {
      if (!this.saved) event.preventDefault();
    });
  }

  changed(): void {
    this.settle();
    this.saved = false;
    this.timer = setTimeout(() => void this.save(), PAUSE);
  }

  /** Leaves the address as it is, since the state has just come from it. */
  settle(): void {
    clearTimeout(this.timer);
    this.changes++;
    this.saved = true;
  }

  /** Starts a new entry in the history, so that Back returns to the present state. */
  async branch(): Promise<void> {
    if (!this.saved) await this.save();
    history.pushState(null, '');
  }

  /** Writes the address now. Gives false if the state does not fit in one. */
  async save(): Promise<boolean> {
    const change = this.changes;
    try {
      const fragment = await toFragment(this.read());
      if (change === this.changes) {
        history.replaceState(null, '', `#${fragment}`);
        this.saved = true;
      }
      if (this.tooLarge) notify('');
      this.tooLarge = false;
    } catch (error) {
      if (!this.tooLarge) notifyError(error);
      this.tooLarge = true;
    }
    return !this.tooLarge;
  }

  private async copy(): Promise<void> {
    this.tooLarge = false;
    if (!(await this.save())) return;
    try {
      await navigator.clipboard.writeText(location.href);
    } catch {
      return notify('The browser did not allow copying. The link is in its address bar.');
    }
    const label = byId('copy-label');
    label.textContent = 'Copied';
    setTimeout(() => (label.textContent = 'Copy link'), CONFIRMATION);
  }
}
