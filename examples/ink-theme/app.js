// node examples/ink-theme/app.js [theme.css], then edit and save the theme.

import { Box, render, Text } from 'ink';
import { Element, parseFile, toInk } from 'railcss/theme';
import { createElement as h } from 'react';

const rows = [
  ['Mailboxes', Element.named('title')],
  ['Inbox', Element.named('item').state('selected')],
  ['Drafts', Element.named('item')],
];
const frame = Element.named('window').append(...rows.map(([, element]) => element));

function App({ rules, problem }) {
  const lines = rows.map(([label, element]) => {
    const { box, text } = toInk(rules.compute(element));
    return h(Box, { ...box, key: label }, h(Text, text, label));
  });
  return h(
    Box,
    { flexDirection: 'column' },
    h(Box, toInk(rules.compute(frame)).box, lines),
    h(Text, { dimColor: true }, problem ?? 'Save the theme to restyle. Ctrl+C quits.'),
  );
}

const screen = render(h(Text, null, 'Loading…'));
const watcher = parseFile(process.argv[2] ?? new URL('theme.css', import.meta.url), (event) => {
  const { rules } = watcher;
  const problem = event.type === 'error' ? event.error.message : rules.diagnostics[0]?.message;
  screen.rerender(rules ? h(App, { rules, problem }) : h(Text, null, problem));
});
await screen.waitUntilExit();
await watcher.close();
