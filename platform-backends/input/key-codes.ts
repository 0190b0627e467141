/** Runs of Linux's key codes (<linux/input-event-codes.h>) by their first, as https://www.w3.org/TR/uievents-code/ names them. */
const RUNS: Readonly<Record<number, string>> = {
  1: "Escape Digit1 Digit2 Digit3 Digit4 Digit5 Digit6 Digit7 Digit8 Digit9 Digit0 Minus Equal Backspace Tab",
  16: "KeyQ KeyW KeyE KeyR KeyT KeyY KeyU KeyI KeyO KeyP BracketLeft BracketRight Enter ControlLeft",
  30: "KeyA KeyS KeyD KeyF KeyG KeyH KeyJ KeyK KeyL Semicolon Quote Backquote ShiftLeft Backslash",
  44: "KeyZ KeyX KeyC KeyV KeyB KeyN KeyM Comma Period Slash ShiftRight NumpadMultiply AltLeft Space CapsLock",
  59: "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NumLock ScrollLock Numpad7 Numpad8 Numpad9 NumpadSubtract",
  75: "Numpad4 Numpad5 Numpad6 NumpadAdd Numpad1 Numpad2 Numpad3 Numpad0 NumpadDecimal",
  86: "IntlBackslash F11 F12 IntlRo",
  96: "NumpadEnter ControlRight NumpadDivide PrintScreen AltRight",
  102: "Home ArrowUp PageUp ArrowLeft ArrowRight End ArrowDown PageDown Insert Delete",
  113: "AudioVolumeMute AudioVolumeDown AudioVolumeUp Power NumpadEqual",
  119: "Pause",
  124: "IntlYen MetaLeft MetaRight ContextMenu",
  158: "BrowserBack BrowserForward",
  163: "MediaTrackNext MediaPlayPause MediaTrackPrevious MediaStop",
  172: "BrowserHome BrowserRefresh",
};

const CODES = new Map(
  Object.entries(RUNS).flatMap(([first, names]) =>
    names.split(" ").map((name, index) => [Number(first) + index, name] as const),
  ),
);

/** What a remote control's middle button sends: `KEY_OK` and `KEY_SELECT`. */
const REMOTE_ENTER = [0x160, 0x161];

/** Each key's character without Shift and with it. */
const US_SIGNS: Readonly<Record<string, string>> = {
  Space: "  ",
  Minus: "-_",
  Equal: "=+",
  BracketLeft: "[{",
  BracketRight: "]}",
  Semicolon: ";:",
  Quote: `'"`,
  Backquote: "`~",
  Backslash: "\\|",
  Comma: ",<",
  Period: ".>",
  Slash: "/?",
  NumpadMultiply: "**",
  NumpadSubtract: "--",
  NumpadAdd: "++",
  NumpadDecimal: "..",
  NumpadDivide: "//",
  NumpadEqual: "==",
};

/** As `KeyboardEvent.code`. */
export function codeOfKey(linuxCode: number): string {
  return REMOTE_ENTER.includes(linuxCode) ? "Enter" : (CODES.get(linuxCode) ?? "");
}

/** As `KeyboardEvent.key`, for a key that types nothing. */
export function nameOfKey(code: string): string {
  if (!code || /^(Key|Digit|Intl)|^Numpad\d/.test(code) || code in US_SIGNS) return "Unidentified";
  return code.replace(/^Numpad/, "").replace(/^(Shift|Control|Alt|Meta).*/, "$1");
}

/** What a key types on a US keyboard. Empty if nothing. */
export function usCharacter(code: string, isShifted: boolean, isCapsLocked: boolean): string {
  const last = code.slice(-1);
  if (code.startsWith("Key")) return isShifted === isCapsLocked ? last.toLowerCase() : last;
  if (code.startsWith("Digit")) return isShifted ? ")!@#$%^&*("[Number(last)] : last;
  return /^Numpad\d/.test(code) ? last : (US_SIGNS[code]?.[Number(isShifted)] ?? "");
}
