import { readFileSync } from 'node:fs';

/** The built CSS of real frameworks, which are dev dependencies. */
export const FRAMEWORKS = {
  Bootstrap: 'bootstrap/dist/css/bootstrap.css',
  Bulma: 'bulma/css/bulma.css',
  Primer: '@primer/css/dist/primer.css',
  UIkit: 'uikit/dist/css/uikit.css',
  Foundation: 'foundation-sites/dist/css/foundation.css',
  Pico: '@picocss/pico/css/pico.css',
  'animate.css': 'animate.css/animate.css',
  'Font Awesome': '@fortawesome/fontawesome-free/css/all.css',
  'GOV.UK Frontend': 'govuk-frontend/dist/govuk/govuk-frontend.min.css',
};

export type Framework = keyof typeof FRAMEWORKS;

export function frameworkCss(name: Framework): string {
  return readFileSync(new URL(`../../node_modules/${FRAMEWORKS[name]}`, import.meta.url), 'utf8');
}
