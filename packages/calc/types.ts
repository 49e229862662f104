// The algebra of types: https://drafts.css-houdini.org/css-typed-om-1/#numeric-typing

const BASE_TYPES = ['length', 'angle', 'time', 'frequency', 'resolution', 'flex', 'percentage'] as const;

/** What a unit measures. */
export type BaseType = (typeof BASE_TYPES)[number];

type Mixable = 'length' | 'angle' | 'time' | 'frequency';

/** What a math function can resolve to. */
export type ValueType = 'number' | 'integer' | BaseType | `${Mixable}-percentage`;

/** The type of a calculation. That of `1px * 1px / 1s` has the powers `{ length: 2, time: -1 }`. */
export interface CalcType {
  readonly powers: Readonly<Partial<Record<BaseType, number>>>;
  /** What its percentages have to resolve against, as `length` in `10% + 1px`. */
  readonly percentHint?: BaseType;
}

export const NUMBER: CalcType = { powers: {} };

/** Most types are one of these objects, so that comparing them is comparing references. */
export const SIMPLE: Readonly<Record<ValueType, CalcType>> = {
  number: NUMBER,
  integer: NUMBER,
  length: { powers: { length: 1 } },
  angle: { powers: { angle: 1 } },
  time: { powers: { time: 1 } },
  frequency: { powers: { frequency: 1 } },
  resolution: { powers: { resolution: 1 } },
  flex: { powers: { flex: 1 } },
  percentage: { powers: { percentage: 1 } },
  'length-percentage': { powers: { length: 1 }, percentHint: 'length' },
  'angle-percentage': { powers: { angle: 1 }, percentHint: 'angle' },
  'time-percentage': { powers: { time: 1 }, percentHint: 'time' },
  'frequency-percentage': { powers: { frequency: 1 }, percentHint: 'frequency' },
};
const MIXABLE: readonly Mixable[] = ['length', 'angle', 'time', 'frequency'];

export function typeNamed(name: ValueType): CalcType {
  if (!Object.hasOwn(SIMPLE, name))
    throw new TypeError(`"${name}" is no type of math. The types are ${Object.keys(SIMPLE).join(', ')}.`);
  return SIMPLE[name];
}

type Powers = CalcType['powers'];

function combine(a: Powers, b: Powers, sign: number): Powers {
  const powers: Partial<Record<BaseType, number>> = { ...a };
  for (const base of Object.keys(b) as BaseType[]) {
    const power = (a[base] ?? 0) + sign * (b[base] as number);
    if (power === 0) delete powers[base];
    else powers[base] = power;
  }
  return powers;
}

function samePowers(a: CalcType, b: CalcType): boolean {
  return a === b || BASE_TYPES.every((base) => a.powers[base] === b.powers[base]);
}

/** The type where percentages resolve against `hint`, unless they resolve against another type already. */
function withHint(type: CalcType, hint: BaseType): CalcType | undefined {
  if (type.percentHint !== undefined) return type.percentHint === hint ? type : undefined;
  if (hint === 'length' && (type === SIMPLE.length || type === SIMPLE.percentage))
    return SIMPLE['length-percentage'];
  const { percentage, ...powers } = type.powers;
  return { powers: percentage ? combine(powers, { [hint]: percentage }, 1) : powers, percentHint: hint };
}

function addWithHint(a: CalcType, b: CalcType, hint: BaseType): CalcType | undefined {
  const left = withHint(a, hint);
  const right = withHint(b, hint);
  return left && right && samePowers(left, right) ? left : undefined;
}

/** The type of a sum, if there is one. */
export function addTypes(a: CalcType, b: CalcType): CalcType | undefined {
  if (a === b) return a;
  const hint = a.percentHint ?? b.percentHint;
  if (hint !== undefined) return addWithHint(a, b, hint);
  if (a.powers.percentage === b.powers.percentage) return samePowers(a, b) ? a : undefined;
  for (const base of MIXABLE) {
    const sum = addWithHint(a, b, base);
    if (sum !== undefined) return sum;
  }
  return undefined;
}

/** The type of a product, unless the percentages of the two resolve against different types. */
export function multiplyTypes(a: CalcType, b: CalcType): CalcType | undefined {
  if (a === NUMBER || b === NUMBER) return a === NUMBER ? b : a;
  const percentHint = a.percentHint ?? b.percentHint;
  if (percentHint === undefined) return { powers: combine(a.powers, b.powers, 1) };
  const left = withHint(a, percentHint);
  const right = withHint(b, percentHint);
  return left && right && { powers: combine(left.powers, right.powers, 1), percentHint };
}

export function invertType(type: CalcType): CalcType {
  return type === NUMBER ? type : { ...type, powers: combine({}, type.powers, -1) };
}

/** What the type measures, unless it is compound as an area or a speed is. */
export function baseOf(type: CalcType): BaseType | 'number' | undefined {
  let found: BaseType | undefined;
  for (const base in type.powers) {
    if (found !== undefined || type.powers[base as BaseType] !== 1) return undefined;
    found = base as BaseType;
  }
  return found ?? 'number';
}

/** The type as it stands, or else the first that it has once its percentages resolve, that passes `test`. */
export function settle(
  type: CalcType,
  test: (base: ReturnType<typeof baseOf>) => boolean,
): CalcType | undefined {
  if (test(baseOf(type))) return type;
  if (type.powers.percentage === undefined) return undefined;
  return MIXABLE.map((hint) => withHint(type, hint)).find((hinted) => hinted && test(baseOf(hinted)));
}

/** Whether math of this type can stand where `name` is wanted. */
export function matchesType(type: CalcType, name: ValueType): boolean {
  const wanted = typeNamed(name);
  if (type === wanted) return true;
  // A number may share its place with a percentage, as in line-height, and so may be made from one.
  if (wanted === NUMBER) return settle(type, (base) => base === 'number') !== undefined;
  if (wanted.percentHint !== undefined) return addTypes(type, wanted) !== undefined;
  return type.percentHint === undefined && samePowers(type, wanted);
}

/** The type in words, as in "an angle". */
export function describeType(type: CalcType): string {
  const base = baseOf(type);
  if (base === undefined) {
    const powers = Object.entries(type.powers).map(([name, power]) =>
      power === 1 ? name : `${name}^${power}`,
    );
    return `a value of type ${powers.join(' * ')}`;
  }
  return `${base === 'angle' ? 'an' : 'a'} ${base}${type.percentHint === base ? '-percentage' : ''}`;
}
