import type P from 'parsimmon';

declare function loadParsimmon(): typeof P;
export = loadParsimmon;
