// Types that the specs define only in prose, so that the imported data has no syntax for them.

export const PROSE: Readonly<Record<string, string>> = {
  // https://drafts.csswg.org/css-speech-1/#voice-props-voice-family
  '<age>': 'child | young | old',
  '<gender>': 'male | female | neutral',
  '<voice-family-name>': '<string> | <custom-ident except male female neutral child young old preserve>+',
  // https://drafts.csswg.org/animation-triggers-1/#typedef-animation-action
  '<animation-action>': 'none | play | play-once | play-forwards | play-backwards | pause | reset | replay',
  // https://drafts.csswg.org/css-fonts-4/#font-face-src-parsing
  '<font-src-list>': '<font-src>#',
  // https://drafts.csswg.org/css-ui-4/#nav-dir
  '<id>': '<hash-token>',
  '<target-name>': '<string>',
  // https://drafts.csswg.org/css-values-5/#calc-size
  '<size-keyword>': 'auto | min-content | max-content | fit-content | stretch | content',
  // https://drafts.csswg.org/scroll-animations-1/#view-timelines-ranges
  '<timeline-range-name>': 'cover | contain | entry | exit | entry-crossing | exit-crossing | scroll',
  '<timeline-range-center-subject>': 'source | target',
  // https://drafts.csswg.org/css-ui-4/#cursor
  '<url-set>': 'image-set( [ [ <url> | <string> ] [ <resolution> || type( <string> ) ]? ]# )',
  // https://drafts.csswg.org/css-masking-1/#clip-property
  "<'clip'>": 'rect( [ <length> | auto ]#{4} | [ <length> | auto ]{4} ) | auto',
  // https://drafts.csswg.org/css-color-5/#contrast-color
  '<contrast-color()>': 'contrast-color( <color> )',
  // https://www.w3.org/TR/2009/WD-css3-flexbox-20090723/#overview
  "<'-webkit-box-align'>": 'start | end | center | baseline | stretch',
  "<'-webkit-box-flex'>": '<number>',
  "<'-webkit-box-ordinal-group'>": '<integer [1,∞]>',
  "<'-webkit-box-orient'>": 'horizontal | vertical | inline-axis | block-axis',
  "<'-webkit-box-pack'>": 'start | end | center | justify',
  // https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint
  '<paint>': 'none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke',
  // The type of the properties -moz-outline-radius-*.
  '<outline-radius>': '<length-percentage [0,∞]>',
};
