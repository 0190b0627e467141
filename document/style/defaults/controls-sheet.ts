const INPUT_BUTTONS = "input:is([type=button], [type=submit], [type=reset])";
const BUTTONS = `button, ${INPUT_BUTTONS}, input::file-selector-button`;
const DATES = "input:is([type=date], [type=time], [type=datetime-local], [type=month], [type=week])";
const LIST_BOX = 'select:is([multiple], [size]:not([size=""], [size="0"], [size="1"]))';
const TOGGLES = "input:is([type=checkbox], [type=radio])";

export const CONTROL_BORDER = "light-dark(#767676, #858585)";
export const DISABLED_BORDER = "#7676764d";

/** Form controls and their parts, as Chromium has them. `controls/native-look.ts` adds the platform's look. */
export const CONTROLS_SHEET = `
input, textarea, select, button, input::file-selector-button {
  display: inline-block; appearance: auto; font: 13.333333px Arial; color: fieldtext; letter-spacing: normal;
  word-spacing: normal; text-transform: none; text-indent: 0; text-shadow: none; text-align: start;
}
input { padding: 1px 2px; border: 2px inset ${CONTROL_BORDER}; background-color: field; align-content: center }
input:not([type=checkbox], [type=radio], [type=range], [type=image]) { overflow: clip !important }
input[type=hidden] { display: none !important }
input[type=search] { box-sizing: border-box }
textarea { padding: 2px; border: 1px solid ${CONTROL_BORDER}; background-color: field; font-family: monospace;
  white-space: pre-wrap; overflow-wrap: break-word; overflow: auto }
input:disabled, textarea:disabled { color: light-dark(#545454, #aaa); border-color: ${DISABLED_BORDER};
  background-color: light-dark(#efefef4d, #3b3b3b4d) }
:is(input, textarea, select):focus-visible { outline-offset: 0 }

::placeholder { display: block; height: 0; contain: inline-size; color: #757575; pointer-events: none;
  text-overflow: inherit }
::-internal-editor { display: block; text-overflow: inherit }
input::placeholder, input::-internal-editor { white-space: pre; overflow-x: clip }
input:focus::-internal-editor { overflow: hidden; text-overflow: clip }
${DATES} { padding: 0; padding-inline-start: 1px; font-family: monospace }
input::-internal-date-row { display: flex; align-items: center }
input::-webkit-datetime-edit { flex: 1; min-width: 0; overflow: clip; padding: 1px; white-space: pre }
input::-webkit-calendar-picker-indicator { flex: none; box-sizing: border-box; width: 0.8em; height: 0.85em;
  margin-inline: 2.2em 0.3em; border: 1px solid; border-top-width: 0.25em;
  border-radius: 2px }
input[type=time]::-webkit-calendar-picker-indicator { width: 0.85em; border-width: 1px; border-radius: 50% }

${BUTTONS} { box-sizing: border-box; padding: 1px 6px; border: 2px outset buttonborder; background-color: buttonface;
  color: buttontext; text-align: center }
${INPUT_BUTTONS}, input::file-selector-button { white-space: pre }
:is(button, ${INPUT_BUTTONS}):enabled:active { border-style: inset }
:is(button, ${INPUT_BUTTONS}):disabled, input:disabled::file-selector-button { border-color: ${DISABLED_BORDER};
  color: light-dark(#1010104d, #ffffff4d); background-color: light-dark(#efefef4d, #1301014d) }

input:is([type=checkbox], [type=radio], [type=range], [type=file], [type=image]) { padding: 0; border: initial;
  background-color: transparent }
input[type=file] { appearance: none; color: inherit; white-space: pre; align-content: normal }
input::file-selector-button { margin-inline-end: 4px; font-size: inherit }
input::-internal-file-row { display: block; contain: inline-size; contain-intrinsic-width: 19em }

${TOGGLES} { box-sizing: border-box; margin: 3px 3px 3px 4px; align-content: normal }
input[type=radio] { margin: 3px 3px 0 5px; border-radius: 50% }
${TOGGLES}:focus-visible { outline-offset: 2px }
input::-internal-toggle { display: block; box-sizing: border-box; height: 100%; max-width: 100%; aspect-ratio: 1;
  margin: auto; border: 1px solid ${CONTROL_BORDER}; border-radius: 2px; background-color: field }
input[type=radio]::-internal-toggle { border-radius: 50% }
input:disabled::-internal-toggle { border-color: ${DISABLED_BORDER}; background-color: #efefef4d }
input[type=checkbox]:is(:checked, :indeterminate)::-internal-toggle { border: none; background-color: currentcolor }
input[type=radio]:checked::-internal-toggle { border-color: currentcolor }
input::-internal-tick, input::-internal-dash { display: block; height: 100%; background-color: field }
input::-internal-tick { clip-path: polygon(14.3% 55.7%, 25.7% 44.3%, 39.1% 57.7%, 73.6% 15%, 86.4% 25%, 40.9% 82.3%) }
input::-internal-dash { clip-path: inset(42% 21%) }
input::-internal-dot { display: block; height: 100%; border-radius: 50%;
  background: radial-gradient(closest-side, currentcolor calc(64% - 0.5px), transparent calc(64% + 0.5px)) }

input[type=range] { margin: 2px; background-color: field; color: #9d968e }
input::-webkit-slider-container { display: flex; position: relative; align-items: center; contain: inline-size;
  contain-intrinsic-width: 129px }
input::-webkit-slider-runnable-track { display: block; box-sizing: border-box; flex: 1; min-width: 0 }
input::-webkit-slider-thumb { display: block; box-sizing: border-box; position: relative; appearance: auto }
input::-internal-groove, ::-internal-bar { display: block; box-sizing: border-box; border-radius: 40px;
  outline: 1px solid #7676768c; outline-offset: -1px; background-color: light-dark(#efefef, #3b3b3b) }
input::-internal-groove { position: absolute; inset: 0 1px; height: 8px; margin: auto }
input:disabled::-internal-groove { outline-color: #7676763d; background-color: #efefef4d }
::-internal-bar { height: 50%; overflow: clip }
::-internal-fill { display: block; height: 100%; background-color: currentcolor }
input::-internal-fill, progress:indeterminate::-internal-fill { border-radius: 40px }

input[type=color] { box-sizing: border-box; width: 50px; height: 27px; border: 1px solid buttonborder;
  background-color: buttonface; align-content: normal }
input::-webkit-color-swatch-wrapper { display: block; box-sizing: border-box; height: 100%; padding: 4px 2px }
input::-webkit-color-swatch { display: block; box-sizing: border-box; height: 100%; border: 1px solid #777 }

progress, meter { display: inline-block; appearance: auto; box-sizing: border-box; width: 10em; height: 1em;
  vertical-align: -0.2em; align-content: center }
meter { width: 5em }
::-webkit-progress-bar, ::-webkit-meter-bar, ::-webkit-progress-value, ::-webkit-meter-optimum-value,
::-webkit-meter-suboptimum-value, ::-webkit-meter-even-less-good-value { display: block; box-sizing: border-box;
  height: 100% }
::-webkit-progress-bar { background-color: gray }
::-webkit-progress-value { background-color: green }
::-webkit-meter-bar { height: 50%; overflow: clip; border: 1px solid #7676764d; border-radius: 20px;
  background-color: light-dark(#efefef, #3b3b3b) }
::-webkit-meter-optimum-value { background-color: #107c10 }
::-webkit-meter-suboptimum-value { background-color: #ffb900 }
::-webkit-meter-even-less-good-value { background-color: #d83b01 }

select { box-sizing: border-box; border: 1px solid ${CONTROL_BORDER}; background-color: buttonface; white-space: pre }
select:disabled { border-color: ${DISABLED_BORDER}; color: graytext; opacity: 0.7 }
select::-internal-choice { display: block; position: relative }
select::-internal-label { display: block; overflow-x: clip; text-overflow: inherit }
select::-internal-all-labels { display: block; height: 0; overflow: clip; visibility: hidden }
select::picker-icon { position: absolute; inset-block: 0; inset-inline-end: 3px; width: 10px; height: 7px;
  margin: auto; background-color: currentcolor;
  clip-path: polygon(0 21%, 14% 1%, 50% 53%, 86% 1%, 100% 21%, 50% 93%) }
select::-internal-picker { display: block; position: fixed; overlay: auto; box-sizing: border-box; max-width: 100vw;
  overflow: hidden auto; border: 1px solid ${CONTROL_BORDER}; background-color: field; color: fieldtext;
  box-shadow: 0 2px 6px #0004; line-height: normal; text-align: start; text-indent: 0 }
select::-internal-picker-option, select::-internal-picker-group { display: block; min-height: 1lh; padding: 0.3em 0.5em }
select::-internal-picker-group { font-weight: bolder }
${LIST_BOX} { border-radius: 2px; background-color: field; overflow: hidden auto; vertical-align: text-bottom;
  white-space: nowrap }
select::-internal-options { display: block; line-height: normal }
option { min-height: 1.2em; padding: 0 2px 1px; font-weight: normal; white-space: nowrap }
option:disabled { color: graytext }
optgroup { font-weight: bolder }
optgroup::before { content: attr(label); display: block; min-height: 1.2em; padding: 0 2px 1px }
optgroup option { padding-inline-start: 20px }
select option:checked { color: #101010; background-color: #cecece }
select:focus option:checked { color: selecteditemtext; background-color: selecteditem }
details::-internal-summary { display: list-item; counter-increment: list-item 0; list-style: disclosure-closed inside }
details[open]::-internal-summary { list-style-type: disclosure-open }
`;
