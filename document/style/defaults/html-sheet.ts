const LISTS = "dir, menu, ol, ul";

/** https://html.spec.whatwg.org/multipage/rendering.html, with Chromium's values where the two differ. */
export const HTML_SHEET = `
area, base, basefont, datalist, head, link, meta, noembed, noframes, param, rp, script, style, template, title {
  display: none;
}
html, body, address, blockquote, center, dialog, div, figure, figcaption, footer, form, header, hr, legend, listing,
main, p, plaintext, pre, search, xmp, article, aside, h1, h2, h3, h4, h5, h6, hgroup, nav, section, dir, dd, dl, dt,
menu, ol, ul, fieldset, details, summary, optgroup, option, frameset, frame {
  display: block;
}
noscript:-internal-scripted { display: none !important }
slot { display: contents }
body { margin: 8px }

p, dl, ${LISTS}, listing, plaintext, pre, xmp { margin-block: 1em }
blockquote, figure { margin-block: 1em; margin-inline: 40px }
center { text-align: -webkit-center }
listing, plaintext, pre, xmp { font-family: monospace; white-space: pre }
pre[wrap] { white-space: pre-wrap }
hr { color: gray; border: 1px inset; margin-block: 0.5em; margin-inline: auto; overflow: hidden }
marquee { display: inline-block; width: stretch; overflow: hidden; white-space: nowrap }

h1, h2, h3, h4, h5, h6 { font-weight: bold }
h1 { font-size: 2em; margin-block: 0.67em }
h2 { font-size: 1.5em; margin-block: 0.83em }
h3 { font-size: 1.17em; margin-block: 1em }
h4 { margin-block: 1.33em }
h5 { font-size: 0.83em; margin-block: 1.67em }
h6 { font-size: 0.67em; margin-block: 2.33em }

address, cite, dfn, em, i, var { font-style: italic }
b, strong { font-weight: bolder }
code, kbd, samp, tt { font-family: monospace }
big { font-size: larger }
small, sub, sup { font-size: smaller }
sub { vertical-align: sub }
sup { vertical-align: super }
ruby { display: inline-grid; justify-items: center; baseline-source: last; text-indent: 0 }
rt { grid-row: 1; font-size: 50%; line-height: 1; margin-bottom: -0.4em }
mark { background-color: mark; color: marktext }
abbr[title], acronym[title] { text-decoration: dotted underline }
ins, u { text-decoration: underline }
del, s, strike { text-decoration: line-through }
nobr { white-space: nowrap }
q::before { content: open-quote }
q::after { content: close-quote }
a:any-link { color: linktext; text-decoration: underline }
a:any-link:active { color: activetext }
:focus-visible { outline: 1px auto -webkit-focus-ring-color }
a:any-link:focus-visible { outline-offset: 1px }
html:focus-visible, body:focus-visible { outline: none }

[dir=ltr] { direction: ltr }
[dir=rtl] { direction: rtl }
[dir=auto]:dir(ltr), bdi:dir(ltr) { direction: ltr }
[dir=auto]:dir(rtl), bdi:dir(rtl) { direction: rtl }
[dir], bdi, output { unicode-bidi: isolate }
bdo, bdo[dir] { unicode-bidi: isolate-override }
pre[dir=auto], textarea[dir=auto] { unicode-bidi: plaintext }

li { display: list-item }
dd { margin-inline-start: 40px }
${LISTS} { padding-inline-start: 40px }
dir, menu, ul { list-style-type: disc }
ol { list-style-type: decimal }
:is(${LISTS}, dl) :is(${LISTS}, dl) { margin-block: 0 }
:is(${LISTS}) :is(dir, menu, ul) { list-style-type: circle }
:is(${LISTS}) :is(${LISTS}) :is(dir, menu, ul) { list-style-type: square }
*|*::marker, *|*::before::marker, *|*::after::marker {
  unicode-bidi: isolate;
  font-variant-numeric: tabular-nums;
  white-space: pre;
  text-transform: none;
  text-indent: 0;
  text-align: start;
  text-align-last: start;
}

table { display: table; box-sizing: border-box; border-spacing: 2px; border-collapse: separate; text-indent: 0 }
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tfoot { display: table-footer-group }
thead, tbody, tfoot { vertical-align: middle; border-color: inherit }
tr { display: table-row; vertical-align: inherit; border-color: inherit }
table > tr { vertical-align: middle }
td, th { display: table-cell; vertical-align: inherit }
th { font-weight: bold; text-align: -internal-center }
:is(table, thead, tbody, tfoot, tr) > form:empty { display: none !important }

iframe { border: 2px inset }
video { object-fit: contain }
img, video, canvas, iframe, embed { overflow: clip; overflow-clip-margin: content-box }
audio:not([controls]) { display: none !important }
audio { width: 300px; height: 54px }

dialog, [popover] { position: absolute; inset-inline: 0; width: fit-content; height: fit-content; margin: auto;
  border: solid; padding: 1em; background-color: canvas; color: canvastext }
dialog:not([open]), [popover]:not(:popover-open, dialog[open]),
[hidden]:not([hidden=until-found i], embed) { display: none }
dialog:modal, [popover] { position: fixed; inset-block: 0; overlay: auto; overflow: auto }
::backdrop { display: block; position: fixed; inset: 0; overlay: auto !important; z-index: -1 !important }
dialog::backdrop { background: rgb(0 0 0 / 10%) }
[popover]::backdrop { pointer-events: none !important }
dialog:modal { max-width: calc(100% - 6px - 2em); max-height: calc(100% - 6px - 2em) }
[popover]:not(dialog) { padding: 0.25em }
[hidden=until-found i] { content-visibility: hidden }

fieldset { margin-inline: 2px; border: 2px groove #efefef; padding-block: 0.35em 0.625em; padding-inline: 0.75em;
  min-inline-size: min-content }
legend { padding-inline: 2px }
details > summary:first-of-type { display: list-item; counter-increment: list-item 0;
  list-style: disclosure-closed inside }
details[open] > summary:first-of-type { list-style-type: disclosure-open }
details::details-content { display: block }
details:not([open])::details-content { content-visibility: hidden }

svg|svg:not(:root), svg|symbol, svg|marker, svg|pattern, svg|image, svg|foreignObject { overflow: hidden }
svg|svg:not(:root) { overflow-clip-margin: content-box }
svg|svg:root { width: 100%; height: 100% }
svg|text, svg|foreignObject { display: block }
svg|text { white-space: nowrap }
svg|*:not(svg|svg), svg|* > svg|svg { transform-origin: 0 0 }
`;

export const QUIRKS_SHEET = `
form { margin-block-end: 1em }
table { font-weight: initial; font-style: initial; font-variant: initial; font-size: initial; line-height: initial;
  white-space: initial; text-align: initial }
li { list-style-position: inside }
li :is(${LISTS}) { list-style-position: outside }
:is(${LISTS}) :is(${LISTS}, li) { list-style-position: unset }
input:not([type=image]), textarea { box-sizing: border-box }
img[align=left] { margin-right: 3px }
img[align=right] { margin-left: 3px }
`;
