// What the system says of itself.

import type { Environment } from '../../media/index.js';
import { builtin, hasNode } from './builtins.js';

export type Scheme = 'light' | 'dark';

/** A command, and what its output means. If neither pattern matches, the next command is asked. */
interface Probe {
  command: string;
  dark: RegExp;
  light?: RegExp;
}

const PORTAL = 'org.freedesktop.portal';
const PROBES: Readonly<Record<string, Probe[]>> = {
  macos: [{ command: 'defaults read -g AppleInterfaceStyle', dark: /Dark/ }],
  windows: [
    {
      command: String.raw`reg query HKCU\Software\Microsoft\Windows\CurrentVersion\Themes\Personalize /v AppsUseLightTheme`,
      dark: /REG_DWORD\s+0x0\b/,
    },
  ],
  linux: [
    {
      command: `gdbus call --session --timeout 1 --dest ${PORTAL}.Desktop --object-path /org/freedesktop/portal/desktop --method ${PORTAL}.Settings.Read org.freedesktop.appearance color-scheme`,
      dark: /uint32 1\b/,
      // 0 is "no preference". It is an answer too, and a key of GNOME's may be left over on another desktop.
      light: /uint32 \d/,
    },
    {
      command: 'gsettings get org.gnome.desktop.interface color-scheme',
      dark: /prefer-dark/,
      light: /prefer-light/,
    },
  ],
};
const SYSTEMS: Readonly<Record<string, string>> = { darwin: 'macos', win32: 'windows', linux: 'linux' };
export const READING_LIFE_MS = 1000;
export const COMMAND_TIMEOUT_MS = 2000;
const OPTIONS = { encoding: 'utf8', timeout: COMMAND_TIMEOUT_MS, windowsHide: true } as const;

const systemName = (): string | undefined => (hasNode() ? SYSTEMS[process.platform] : undefined);

function meaning({ dark, light }: Probe, output: string): Scheme | undefined {
  return dark.test(output) ? 'dark' : light?.test(output) ? 'light' : undefined;
}

export function detectSchemeSync(system: string | undefined = systemName()): Scheme {
  for (const probe of PROBES[system ?? ''] ?? []) {
    const [file, ...args] = probe.command.split(' ');
    const scheme = meaning(probe, builtin('node:child_process').spawnSync(file, args, OPTIONS).stdout ?? '');
    if (scheme !== undefined) return scheme;
  }
  return 'light';
}

/** Gives the output of a command, which is empty if it fails, or undefined if it takes too long. */
export type Ask = (command: string) => Promise<string | undefined>;

export const execute: Ask = (command) => {
  const [file, ...args] = command.split(' ');
  return new Promise((resolve) =>
    builtin('node:child_process').execFile(file, args, OPTIONS, (error, stdout) =>
      resolve(error?.killed ? undefined : stdout),
    ),
  );
};

/** Gives undefined if a command took too long, which says nothing of the setting. */
export async function detectScheme(
  system: string | undefined = systemName(),
  ask: Ask = execute,
): Promise<Scheme | undefined> {
  let fallback: Scheme | undefined = 'light';
  for (const probe of PROBES[system ?? ''] ?? []) {
    const output = await ask(probe.command);
    if (output === undefined) fallback = undefined;
    const scheme = meaning(probe, output ?? '');
    if (scheme !== undefined) return scheme;
  }
  return fallback;
}

let reading: { scheme: Scheme; time: number } | undefined;

/** Asking starts a process, so loads in quick succession share one answer. */
export function recentScheme(): Scheme {
  if (reading === undefined || performance.now() - reading.time > READING_LIFE_MS)
    reading = { scheme: detectSchemeSync(), time: performance.now() };
  return reading.scheme;
}

/** The given features over the detected ones. `scheme` is called only if none is given. */
export function completeEnvironment(given: Environment, scheme: () => Scheme): Environment {
  const system = systemName();
  return {
    ...(system && { 'os-version': system }),
    'prefers-color-scheme': given['prefers-color-scheme'] ?? scheme(),
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
}
