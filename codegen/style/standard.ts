// The module of railcss/style.

import type { Dialect } from '../../packages/combinators/index.js';
import { docs, moduleText, quote } from '../emit/text.js';
import { Describer } from '../model/docs.js';
import {
  alias,
  commentOn,
  declareProperties,
  namespace,
  propertyNames,
  speller,
  STYLE_DOC,
  valueNames,
} from './declare.js';
import { flatten, type StyleModel, styleModel } from './model.js';
import type { Member } from './tokens.js';

/** The text of each rule in its spec, and the address of that. */
type Sources = ReadonlyMap<string, { syntax: string; href?: string }>;

/** Whether React's types take any string for a key, and any number. They know nothing of some keys. */
export type ReactTypes = ReadonlyMap<string, { string: boolean; number: boolean }>;

const FOR_REACT = `Lets React's \`style\` prop take the properties. React's types refuse \`var()\`, newer keywords or numbers for these
keys. An object must still fit \`Properties\`, but to read one of these keys gives \`any\`.`;

/** The keys for which some version of React's types refuses a value of ours. */
function narrowerInReact(model: StyleModel, versions: readonly ReactTypes[]): string[] {
  return model.properties.flatMap(({ key, members }) => {
    const hasNumber = [...flatten(members, model)].some((member) => /^(?:number$|-?\d)/.test(member));
    const taken = versions.flatMap((version) => version.get(key) ?? []);
    return taken.every(({ string, number }) => string && (number || !hasNumber)) ? [] : key;
  });
}

export function emitStandardStyle(dialect: Dialect, sources: Sources, react: readonly ReactTypes[]): string {
  const model = styleModel(dialect);
  const describer = new Describer(dialect, sources);
  const names = valueNames(model);
  const spell = speller([...sources.values()].map(({ syntax }) => syntax));
  const typesOf = (members: readonly Member[]): string[] =>
    members.flatMap((member) => (names.has(member) ? `Value.${names.get(member)}` : spell(member)));
  const values = [...model.values].map(([name, members]) =>
    alias(names.get(name) as string, typesOf(members), commentOn(name, describer)),
  );
  const keys = narrowerInReact(model, react).map((key) => `\n  | ${quote(key)}`);
  return moduleText([
    alias('Style', ['ForReact<StyleProperties>'], docs(STYLE_DOC)),
    {
      ...alias(
        'ForReact',
        [`Properties & { [Key in Extract<${keys.join('')},\n  keyof Properties\n>]?: any }`],
        docs(FOR_REACT),
      ),
      typeParameters: ['Properties'],
      leadingTrivia:
        '/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-namespace */\n',
    },
    namespace('Value', 'The texts and numbers of each type of value.', [
      alias('Global', typesOf(model.global), docs('What every property takes.')),
      ...values,
    ]),
    ...declareProperties(
      model.properties,
      propertyNames(model),
      ({ members }) => ['Value.Global', ...typesOf(members)],
      describer,
    ),
  ]);
}
