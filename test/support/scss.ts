import { readdirSync, readFileSync } from 'node:fs';

/** The folders with the SCSS sources of real frameworks, which are dev dependencies. */
export const SCSS_FRAMEWORKS = {
  Bootstrap: 'bootstrap/scss',
  Bulma: 'bulma',
  Primer: '@primer/css',
  Foundation: 'foundation-sites',
  Pico: '@picocss/pico/scss',
  'GOV.UK Frontend': 'govuk-frontend/dist',
  UIkit: 'uikit/src/scss',
};

export function frameworkScss(name: keyof typeof SCSS_FRAMEWORKS): { path: string; text: string }[] {
  const folder = new URL(`../../node_modules/${SCSS_FRAMEWORKS[name]}/`, import.meta.url);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.scss'))
    .sort()
    .map((path) => ({ path, text: readFileSync(new URL(path, folder), 'utf8') }));
}
