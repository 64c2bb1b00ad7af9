import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The rooms of each folder, from the ground up. Imports only go down, and the folder's own files are on top. */
const FLOORS = {
  src: 'sigc i18n object dbus tasks gtk web app worker dev testing',
  'src/gtk':
    'toolkit containers lifetime layout events widgets drops builder lists choices selections actions toolbars menus constructors extensions',
  'apps/feeds': 'model parsing storage workers reader views',
  build: 'support typings ui-files checks i18n bundler testing shipping commands',
};

const zones = Object.entries(FLOORS).flatMap(([folder, names]) =>
  names.split(' ').map((floor, level, floors) => ({
    target: `${folder}/${floor}`,
    from: folder,
    except: floors.slice(0, level + 1),
    message: `Imports only go down: ${floors.join(' < ')}.`,
  })),
);

const globals = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'readonly']));
const refuse = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  { ignores: ['.xfc', '_build'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js', '.d.ts'] } })],
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
  {
    files: ['{src,apps,build,bench,docs}/**/*.ts'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.json', 'tsconfig.node.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Declarations are merged into GTK's namespaces and interfaces.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      // A slot or a virtual handler may be async: its failure is reported.
      '@typescript-eslint/no-misused-promises': [
        'error',
        { checksVoidReturn: { arguments: false, inheritedMethods: false } },
      ],
      // sigc.mem_fun() takes a method and its object apart.
      '@typescript-eslint/unbound-method': 'off',
      '@typescript-eslint/no-floating-promises': ['error', { allowForKnownSafeCalls: ['launch'] }],
    },
  },
  // Only a "var" is also a member of globalThis.
  { files: ['src/web/types/**'], rules: { 'no-var': 'off' } },
  { files: ['src/sigc/**'], rules: refuse('^[^.]', 'sigc is plain JavaScript: it needs no GTK and no GJS.') },
  { files: ['src/object/**'], rules: refuse('^gi://G[td]k', 'This floor knows GObject, not GTK.') },
  {
    files: ['apps/**', 'build/templates/*/src/**'],
    rules: refuse(
      '^(?!xfc-gjs(/adw)?$|gi://|\\./|.*/package.json$)',
      "A program imports only what a user's could.",
    ),
  },
  {
    files: ['apps/feeds/**'],
    rules: refuse(
      '^(?!xfc-gjs(/adw)?$|gi://|feedsmith$|htmlparser2$|\\./|\\.\\./[^.]|.*/package.json$)',
      "A program imports only what a user's could.",
    ),
  },
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: globals(
        'console process performance AbortSignal Buffer URL TextDecoder TextEncoder setTimeout clearTimeout',
      ),
    },
  },
  {
    files: ['test/web/**'],
    languageOptions: {
      globals: globals(
        'AbortController Blob CustomEvent DOMException Event EventTarget File FormData Headers ReadableStream Request ' +
          'Response TextDecoderStream TextEncoderStream TransformStream URLSearchParams WritableStream atob btoa ' +
          'CountQueuingStrategy clearInterval crypto fetch queueMicrotask setInterval structuredClone',
      ),
    },
  },
  {
    files: ['test/**', 'bench/programs/**'],
    languageOptions: { globals: globals('print printerr logError') },
  },
);
