/** Declarations that current browsers drop, and that are written on purpose for some other reader. */
export const HACKS: readonly RegExp[] = [
  // Old versions of Internet Explorer and Opera.
  /^[*_][a-z-]+\s*:/i,
  /\\(?:9|0\/?)\s*(?:!\s*important\s*)?$/i,
  /!\s*ie$/i,
  /^(?:-ms-)?filter\s*:\s*(?:progid\s*:|alpha\(\s*opacity\s*=)/i,
  /^[a-z-]+\s*:\s*expression\(/i,
  /^(?:behavior|accelerator|ime-mode|layout-(?:flow|grid(?:-[a-z]+)?)|text-kashida-space)\s*:/i,
  /^scrollbar-(?:3dlight|arrow|base|darkshadow|face|highlight|shadow|track)-color\s*:/i,
  /^cursor\s*:\s*hand\s*(?:!|$)/i,
  // Old versions of Safari.
  /\bconstant\(\s*safe-area-inset-(?:top|right|bottom|left)\s*[,)]/i,
  /^(?:min-|max-)?(?:width|height)\s*:\s*(?:min-)?intrinsic\s*(?:!|$)/i,
  /^image-rendering\s*:\s*optimize-contrast\s*(?:!|$)/i,
  // Outlook and Word, Apple Mail, Prince, and Adobe's readers of books.
  /^(?:(?:mso|prince|adobe)-[\w-]+|panose-1|tab-(?:stops|interval)|text-underline|supported-color-schemes)\s*:/i,
];
