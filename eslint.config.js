import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** Imports point one way. A folder may import those before it, and none after it. */
const LAYERS = [
  'packages/lexer',
  'packages/tree',
  'packages/combinators',
  'packages/notation',
  'packages/calc',
  'grammars',
];
const APPLICATIONS = ['media', 'api', 'files', 'codegen', 'theme', 'playground', 'postcss', 'cli'];

/** The values that grammars may take from the lowest layers. No entry exports `decodeName` and `lowerCase`. */
const FOR_GRAMMARS = {
  lexer: ['Kind', 'Lexer', 'decodeName', 'lowerCase'],
  tree: ['print', 'walk'],
};

function restrictions(layer, index) {
  const later = [...LAYERS.slice(index + 1).map((folder) => folder.split('/').at(-1)), ...APPLICATIONS];
  const patterns = [
    {
      regex: `^(\\.\\./)+(packages/)?(${later.join('|')})/`,
      message: 'Imports point from later layers to earlier ones.',
    },
    { regex: '^(node:|ts-morph$)', message: 'This layer runs in a browser.' },
  ];
  if (layer === 'grammars') {
    const message = 'Grammars use only the public API.';
    patterns.push({ regex: '/packages/[^/]+/(?!index\\.js$)', message });
    for (const [folder, allowImportNames] of Object.entries(FOR_GRAMMARS))
      patterns.push({ regex: `/packages/${folder}/`, allowImportNames, allowTypeImports: true, message });
  }
  return {
    files: [`${layer}/**/*.ts`],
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
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  // A node with no fields still has a type of its own.
  { files: ['**/generated/*.ts'], rules: { '@typescript-eslint/no-empty-object-type': 'off' } },
  LAYERS.map(restrictions),
  {
    files: ['packages/playground/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^node:', message: 'This runs in a browser.' }] },
      ],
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
