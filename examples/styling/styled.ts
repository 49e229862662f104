// A styling helper. `sheet.style({ … })` gives a class name, and `sheet.toString()` the CSS of all classes so far.
// It knows no property: the grammar's types check each value, and the grammar writes it.

import { type Data, print } from 'railcss';
import { classSelector, declaration, media, rule, selector, type ValueData } from 'railcss/build';
import type { MediaQuery, PropertyTypes, PseudoClass } from 'railcss/types';

type Property = keyof PropertyTypes | `--${string}`;
type Statement = Parameters<typeof rule>[1];

export type Values = { [Name in Property]?: ValueData<Name> };

/** Values that hold only in some state, under some media query, or both. */
export interface Variant {
  state?: Data<PseudoClass>;
  query?: Data<MediaQuery>;
  values: Values;
}

function declarations(values: Values): Statement[] {
  const declare = <Name extends Property>(name: Name): Statement[] => {
    const value: ValueData<Name> | undefined = values[name];
    return value === undefined ? [] : [declaration(name, value)];
  };
  return (Object.keys(values) as Property[]).flatMap(declare);
}

export class Sheet {
  private readonly rules: string[] = [];
  private classes = 0;

  /** Adds a class, and gives its name. A value that no CSS can say throws, and adds nothing. */
  style(label: string, values: Values, ...variants: Variant[]): string {
    const name = `${label}-${this.classes + 1}`;
    const own = classSelector({ name });
    const texts = [{ values }, ...variants].map(({ state, query, values }: Variant) => {
      const styles = rule(state ? selector(own, state) : own, ...declarations(values));
      return print(query ? media(query, styles) : styles);
    });
    this.rules.push(...texts);
    this.classes++;
    return name;
  }

  toString(): string {
    return this.rules.join('\n');
  }
}
