// The controls that arrange the page.

import { byId } from './dom.js';

/** Makes the buttons of a tab list show the panels that they control. */
export function setUpTabs(list: HTMLElement, onChange: () => void): void {
  const tabs = [...list.querySelectorAll('button')];
  const select = (chosen: HTMLElement): void => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute('aria-controls') as string).hidden = tab !== chosen;
    }
    chosen.focus();
    onChange();
  };
  tabs.forEach((tab, index) => {
    tab.addEventListener('click', () => select(tab));
    tab.addEventListener('keydown', (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      select(tabs.at(next % tabs.length) as HTMLElement);
    });
  });
}

/** Lets `handle` set `--split` on `area`: the share of its height that lies above the handle, in per cent. */
export function setUpSplitter(handle: HTMLElement, area: HTMLElement): void {
  const set = (share: number): void => {
    const within = Math.max(Number(handle.ariaValueMin), Math.min(share, Number(handle.ariaValueMax)));
    handle.ariaValueNow = String(Math.round(within));
    area.style.setProperty('--split', `${within}%`);
  };
  handle.addEventListener('pointerdown', ({ pointerId }) => handle.setPointerCapture(pointerId));
  handle.addEventListener('pointermove', ({ pointerId, clientY }) => {
    const { top, height } = area.getBoundingClientRect();
    if (handle.hasPointerCapture(pointerId)) set((100 * (clientY - top)) / height);
  });
  handle.addEventListener('keydown', (event) => {
    const step = { ArrowUp: -5, ArrowDown: 5, Home: -100, End: 100 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    set(Number(handle.ariaValueNow) + step);
  });
}
