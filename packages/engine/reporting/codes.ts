/** The codes of the diagnostics in docs/diagnostics.md. A grammar in code may add others. */
export const CODES: readonly string[] = `
  bad-indentation bad-string bad-url browser-hack chromium-only deprecated diagnostic-limit expansion-limit
  forbidden-import ignored-selector import-cycle import-limit ineffective-charset invalid-argument
  invalid-at-rule invalid-declaration invalid-encoding invalid-fallback invalid-feature invalid-font-source
  invalid-initial-value invalid-media-query invalid-prelude invalid-registered-value invalid-selector
  invalid-substitution invalid-syntax invalid-value late-at-rule line-comment math-syntax math-type
  misplaced-at-rule misplaced-declaration misplaced-important misplaced-property misplaced-rule
  misplaced-selector missing-block missing-descriptor missing-semicolon nesting-limit not-in-themes
  pasted-character remote-import removed-function removed-syntax size-limit stray-semicolon transition-limit
  unclosed-bracket unclosed-comment unclosed-string unclosed-url unknown-at-rule unknown-descriptor
  unknown-feature unknown-media-type unknown-namespace unknown-property unknown-pseudo unmatched-bracket
  unreadable-import vendor-prefix`
  .trim()
  .split(/\s+/);

export const isCode = (text: string): boolean => CODES.includes(text);
