import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { folderOf, LAYERS, layers } from './scripts/layers.js';

/** The names that `railcss/grammar` passes on from the combinators. */
const PUBLIC_COMBINATORS = /\{([^}]*)\} from '..\/combinators\/index.js'/
  .exec(readFileSync(new URL('packages/api/grammar.ts', import.meta.url), 'utf8'))[1]
  .match(/\w+(?=,)/g);

/** The values that grammars may take from the layers below. No entry exports `decodeName`, `lowerCase` and `fitsPattern`. */
const FOR_GRAMMARS = {
  lexer: ['Feature', 'Kind', 'Lexer', 'decodeName', 'lowerCase'],
  tree: ['print', 'walk'],
  combinators: [...PUBLIC_COMBINATORS, 'fitsPattern'],
  notation: ['syntax', 'syntaxes'],
};
const IN_BROWSER = { regex: '^node:', message: 'This runs in a browser.' };
const forBrowsers = [...LAYERS.slice(0, LAYERS.indexOf('author') + 1), 'playground'];

function restricting(layers, patterns) {
  return {
    files: layers.map((name) => `${folderOf(name)}/**/*.ts`),
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', 'test/fixtures/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  {
    files: ['{packages,grammars,codegen}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: { railcss: { rules: { layers } } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', 'railcss/layers': 'error' },
  },
  // A node with no fields still has a type of its own.
  { files: ['**/generated/*.ts'], rules: { '@typescript-eslint/no-empty-object-type': 'off' } },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  restricting(forBrowsers, [IN_BROWSER]),
  restricting(
    ['grammars'],
    [
      IN_BROWSER,
      ...Object.entries(FOR_GRAMMARS).map(([folder, allowImportNames]) => ({
        regex: `/packages/${folder}/`,
        allowImportNames,
        allowTypeImports: true,
        message: 'Grammars use only the public API.',
      })),
    ],
  ),
  {
    files: ['packages/playground/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: "Users' text must stay text. Build elements with `element`.",
        })),
      ],
    },
  },
);
