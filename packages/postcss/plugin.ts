import type { Document, Plugin, PluginCreator, Result, Root } from 'postcss';
import { check } from '../library/index.js';
import { type Diagnostic, Dialect } from '../combinators/index.js';
import { printable } from '../lexer/index.js';
import { checkOptions, mark, originOf, type PluginOptions, readingOf } from './options.js';
import { type Place, Printed } from './places.js';
import { typedValue } from './value.js';
import { checkTemplate } from './template.js';

/** The plugin. It carries the entry's exports, since `require` gives the plugin alone. */
interface Creator extends PluginCreator<PluginOptions> {
  (options?: PluginOptions): Plugin;
  default: Creator;
  typedValue: typeof typedValue;
}

/** Vite prints no file with a warning, and frames the importing one. So an imported file is named in the text. */
function textOf({ message, code }: Diagnostic, { node, start }: Place): string {
  const file = node.source?.input.file;
  const imported = file !== undefined && file !== node.root().source?.input.file;
  return printable(`${message}${imported ? ` In ${file}:${start?.line}:${start?.column}.` : ''} [${code}]`);
}

function warn(result: Result, printed: Printed, diagnostics: Diagnostic[]): void {
  // A node that plugins copied is at fault once.
  const said = new Set<string>();
  for (const diagnostic of diagnostics) {
    const place = printed.place(diagnostic);
    const text = textOf(diagnostic, place);
    const key = `${place.node.source?.input.from} ${place.start?.offset ?? diagnostic.start} ${text}`;
    if (said.has(key)) continue;
    said.add(key);
    Object.assign(result.warn(text, place), { code: diagnostic.code, severity: diagnostic.severity });
  }
}

function create(options: PluginOptions = {}): Plugin {
  checkOptions(options);
  return {
    postcssPlugin: 'railcss',
    prepare(result) {
      // There is none if PostCSS could not parse the text.
      const top = result.root as Root | Document | undefined;
      for (const root of top?.type === 'document' ? top.nodes : top ? [top] : [])
        mark(root, readingOf(options, originOf(root, result.opts)));
      return {
        // On exit, the visitors of all plugins have done their work.
        OnceExit(root, helpers) {
          const origin = originOf(root, result.opts);
          const { language, stringify, inline, template } = origin;
          // Another spelling of CSS, such as SugarSS, is checked as the CSS that it stands for.
          const own = language !== undefined || options.dialect instanceof Dialect;
          const printed = new Printed(root, (own && stringify) || helpers.stringify, inline);
          const reading = readingOf(options, origin);
          warn(result, printed, template ? checkTemplate(printed, reading) : check(printed.text, reading));
        },
      };
    },
  };
}

/**
 * A PostCSS plugin that reports diagnostics as warnings, each with its `code` and `severity`. It changes nothing.
 *
 * @example
 * const result = await postcss([railcss()]).process('a { colr: red }', { from: 'a.css' });
 * result.warnings()[0].text; // 'Unknown property "colr". Did you mean "color"? [unknown-property]'
 */
export const railcss = Object.assign(create, { postcss: true, default: create, typedValue }) as Creator;
