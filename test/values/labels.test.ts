import { expect, test } from 'vitest';
import { buildModel } from '../../codegen/model/build.js';
import { css, parseValue } from '../../packages/api/index.js';
import { typeName } from '../../packages/combinators/names.js';

/** A tree as text: a leaf as written, and a container as its type and its fields. */
function outline(node) {
  if (Array.isArray(node)) return `[${node.map(outline).join(', ')}]`;
  if ('raw' in node) return node.raw;
  const fields = Object.entries<never>(node)
    .filter(
      ([, value]: [string, { type: string }]) =>
        typeof value === 'object' && !['FunctionName', 'Punctuation'].includes(value.type),
    )
    .filter(([field]) => field !== 'layout' && field !== 'outerText');
  return `${node.type}{${fields.map(([field, value]) => `${field}:${outline(value)}`).join(' ')}}`;
}

// prettier-ignore
test.each([
  ['margin: 0 auto 1px 2px', 'MarginProperty{top:0 right:auto bottom:1px left:2px}'],
  ['padding-inline: 1px 2px', 'PaddingInlineProperty{inlineStart:1px inlineEnd:2px}'],
  ['inset: auto 0', 'InsetProperty{top:auto right:0}'],
  ['gap: 1px 2px', 'GapProperty{row:1px column:2px}'],
  ['overflow: hidden auto', 'OverflowProperty{x:hidden y:auto}'],
  ['border: red 1px solid', 'BorderProperty{color:red width:1px style:solid}'],
  ['border-color: red blue', 'BorderColorProperty{top:red right:blue}'],
  ['border-radius: 1px 2px / 3px', 'BorderRadiusProperty{horizontal:CornerRadii{topLeft:1px topRight:2px} vertical:CornerRadii{topLeft:3px}}'],
  ['border-top-left-radius: 1px 2px', 'BorderRadius{horizontal:1px vertical:2px}'],
  ['border-image: url(a) 1 fill / 2 / 3 round', 'BorderImageProperty{source:url(a) slice:BorderImageSliceProperty{top:1 fill:fill} width:BorderImageWidthProperty{top:2} outset:BorderImageOutsetProperty{top:3} repeat:BorderImageRepeatProperty{x:round}}'],
  ['outline: 1px auto red', 'OutlineProperty{width:1px style:auto color:red}'],
  ['box-shadow: none', 'none'],
  ['box-shadow: inset 0 1px 2px 3px red, 1px 1px', 'BoxShadowList{items:[Shadow{inset:inset offsetX:0 offsetY:1px blur:2px spread:3px color:red}, Shadow{offsetX:1px offsetY:1px}]}'],
  ['text-shadow: red 1px 2px', 'TextShadowList{items:[Shadow{color:red offsetX:1px offsetY:2px}]}'],
  ['background: url(a) left 1px top / 50% no-repeat, fixed padding-box content-box red', 'BackgroundProperty{layers:[BgLayer{image:url(a) position:PositionThree{x:left xOffset:1px y:top} size:BgDimensions{width:50%} repeat:Repetitions{x:no-repeat}}] finalLayer:FinalBgLayer{attachment:fixed origin:padding-box clip:content-box color:red}}'],
  ['background-position: top, bottom 1px right 2px', 'BackgroundPositionProperty{items:[Position{y:top}, Position{y:bottom yOffset:1px x:right xOffset:2px}]}'],
  ['background-image: linear-gradient(to top right in oklch, red 1px 2px, 30%, blue)', 'BackgroundImageProperty{items:[LinearGradientFn{to:to direction:SideOrCorner{y:top x:right} interpolation:ColorInterpolationMethod{in:in space:oklch} stops:[LinearColorStop{color:red position:1px secondPosition:2px}, 30%, LinearColorStop{color:blue}]}]}'],
  ['background-image: radial-gradient(circle 1px at top, red, blue)', 'BackgroundImageProperty{items:[RadialGradientFn{shape:circle size:1px at:at position:Position{y:top} stops:[LinearColorStop{color:red}, LinearColorStop{color:blue}]}]}'],
  ['background-image: conic-gradient(from 1deg, red 0, blue)', 'BackgroundImageProperty{items:[ConicGradientFn{from:from angle:1deg stops:[AngularColorStop{color:red position:0}, AngularColorStop{color:blue}]}]}'],
  ['color: rgba(1, 2, 3, 0.5)', 'LegacyRgbFn{red:1 green:2 blue:3 alpha:0.5}'],
  ['color: rgb(1 2 3 / 50%)', 'RgbFn{red:1 green:2 blue:3 alpha:50%}'],
  ['color: hsl(from red h 10% l)', 'RelativeHslFn{from:from origin:red hue:h saturation:10% lightness:l}'],
  ['color: oklch(0.5 0.1 20)', 'OklchFn{lightness:0.5 chroma:0.1 hue:20}'],
  ['color: color(display-p3 1 0 0)', 'ColorFn{space:display-p3 red:1 green:0 blue:0}'],
  ['color: color-mix(in srgb, red 10%, blue)', 'ColorMixFn{interpolation:ColorInterpolationMethod{in:in space:srgb} items:[ColorMixItem{color:red percentage:10%}, ColorMixItem{color:blue}]}'],
  ['font: italic bold 12px/1.5 Open Sans, "a", serif', 'FontShorthand{style:italic weight:bold size:12px lineHeight:1.5 families:[UnquotedFamilyName{words:[Open, Sans]}, "a", serif]}'],
  ['transition: opacity 1s ease 2s, steps(2, end)', 'TransitionProperty{items:[SingleTransition{property:opacity duration:1s timingFunction:ease delay:2s}, SingleTransition{timingFunction:StepsFn{count:2 position:end}}]}'],
  ['transition: none', 'TransitionProperty{items:[NoTransition{property:none}]}'],
  ['animation: spin 1s 2s cubic-bezier(0, 0, 1, 1) infinite reverse both paused', 'AnimationProperty{items:[SingleAnimation{name:spin duration:1s delay:2s timingFunction:CubicBezierFn{x1:0 y1:0 x2:1 y2:1} iterationCount:infinite direction:reverse fillMode:both playState:paused}]}'],
  ['flex: 0', 'FlexShorthand{grow:0}'],
  ['flex: 2 1 0', 'FlexShorthand{grow:2 shrink:1 basis:0}'],
  ['flex: 10px 2', 'FlexShorthand{basis:10px grow:2}'],
  ['flex-flow: wrap column', 'FlexFlowProperty{wrap:wrap direction:column}'],
  ['display: flex', 'flex'],
  ['display: inline flex', 'DisplayTypes{outside:inline inside:flex}'],
  ['align-items: center', 'center'],
  ['place-items: safe end center', 'PlaceItemsProperty{align:AlignItemsOverflow{overflow:safe position:end} justify:center}'],
  ['grid-area: a / 1 / span 2', 'GridAreaProperty{rowStart:GridPosition{name:a} columnStart:GridPosition{index:1} rowEnd:GridPosition{span:span index:2}}'],
  ['grid-template-columns: [a] 1fr repeat(2, minmax(1px, 1fr))', 'TrackList{tracks:[Track{names:LineNames{items:[a]} size:1fr}, Track{size:TrackRepeat{count:2 tracks:[ExplicitTrack{size:MinmaxFn{min:1px max:1fr}}]}}]}'],
  ['grid-template-columns: repeat(auto-fit, 1px)', 'AutoTrackList{before:[] repeat:AutoRepeat{count:auto-fit tracks:[ExplicitTrack{size:1px}]} after:[]}'],
  ['grid: "a b" 1fr / 1px', 'GridDrawing{rows:[GridDrawingRow{areas:"a b" size:1fr}] columns:ExplicitTrackList{tracks:[ExplicitTrack{size:1px}]}}'],
  ['grid: auto-flow dense / none', 'GridRowFlow{autoFlow:auto-flow dense:dense columns:none}'],
  ['transform: translate(1px, 2px) rotate(3deg) scaleY(4)', 'TransformList{items:[TranslateFn{x:1px y:2px}, RotateFn{angle:3deg}, ScaleYFn{y:4}]}'],
  ['transform-origin: top left 1px', 'TransformOriginProperty{y:top x:left z:1px}'],
  ['filter: blur(1px) drop-shadow(1px 2px red)', 'FilterValueList{items:[BlurFn{radius:1px}, DropShadowFn{offsetX:1px offsetY:2px color:red}]}'],
  ['clip-path: circle(1px at top)', 'ClipShape{shape:CircleFn{radius:1px at:at position:Position{y:top}}}'],
  ['list-style: square inside', 'ListStyleProperty{styleType:square position:inside}'],
  ['counter-reset: a 1 reversed(b)', 'CounterResets{items:[CounterReset{name:a value:1}, CounterReset{name:ReversedCounterName{counterName:b}}]}'],
  ['touch-action: pan-right pan-down', 'TouchGestures{x:pan-right y:pan-down}'],
  ['scroll-snap-type: both mandatory', 'ScrollSnapType{axis:both strictness:mandatory}'],
  ['contain: paint inline-size', 'Containment{paint:paint size:inline-size}'],
  ['contain-intrinsic-size: auto 1px 2px', 'ContainIntrinsicSizeProperty{width:IntrinsicSize{auto:auto size:1px} height:IntrinsicSize{size:2px}}'],
  ['stroke-dasharray: 1 2', 'DashList{items:[Dashes{items:[1, 2]}]}'],
  ['stroke-linejoin: round', 'round'],
  ['position-area: top span-left', 'PositionArea{y:top x:span-left}'],
  ['animation-range: entry 10% exit', 'AnimationRangeProperty{items:[AnimationRange{rangeStart:NamedRangeOffset{name:entry offset:10%} rangeEnd:NamedRangeOffset{name:exit}}]}'],
  ['font-variation-settings: "wght" 1', 'FontVariationList{items:[FontVariation{tag:"wght" value:1}]}'],
])('%s', (declaration, tree) => {
  const [property, value] = declaration.split(': ');
  expect(outline(parseValue(property, value).root)).toBe(tree);
});

/** Rules that keep derived names, as Chromium lacks them. A `*` stands for any text. */
const UNLABELLED = `-moz-context-properties -ms-content-zoom-snap-points animation-range-center
  background-position-block background-position-inline border-*-clip border-limit copy-into flow-into
  initial-letter-align nav-* snap-*() speak-as stroke-dash*just* text-decoration-inset text-decoration-skip-self
  voice-* word-space-transform`.split(/\s+/);

test('no other rule has a derived name that is long or lists its options', () => {
  const joinsOptions = (name) => /[a-z]Or[A-Z]/.test(name);
  const faulty = buildModel(css).types.filter(
    (type) =>
      type.kind === 'node' &&
      (type.fields.some(({ name }) => joinsOptions(name)) ||
        (type.name !== typeName(type.rule) && (type.name.length > 40 || joinsOptions(type.name)))),
  );
  const covers = (glob, rule) =>
    new RegExp(`^<'?${glob.replace('()', '\\(\\)').replaceAll('*', '.*')}'?>$`).test(rule);
  const unlisted = faulty.filter(({ rule }) => !UNLABELLED.some((glob) => covers(glob, rule)));
  expect(unlisted.map(({ rule, name }) => `${rule} gives ${name}`)).toEqual([]);
  expect(UNLABELLED.filter((glob) => !faulty.some(({ rule }) => covers(glob, rule)))).toEqual([]);
});
