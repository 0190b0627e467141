import { CStruct } from "../linux/c-struct";
import { addressOf, type Library, loadLibrary, type Pointer } from "../linux/native-library.node";
import type { Keymap } from "./keyboard";

export const LIBXKBCOMMON = {
  file: "libxkbcommon.so.0",
  debianPackage: "libxkbcommon0",
  prototypes: {
    newContext: "struct xkb_context *xkb_context_new(enum xkb_context_flags)",
    freeContext: "void xkb_context_unref(struct xkb_context *)",
    setLogLevel: "void xkb_context_set_log_level(struct xkb_context *, enum xkb_log_level)",
    fromNames:
      "struct xkb_keymap *xkb_keymap_new_from_names(struct xkb_context *, const struct xkb_rule_names *, enum xkb_keymap_compile_flags)",
    fromText:
      "struct xkb_keymap *xkb_keymap_new_from_string(struct xkb_context *, const char *, enum xkb_keymap_format, enum xkb_keymap_compile_flags)",
    freeKeymap: "void xkb_keymap_unref(struct xkb_keymap *)",
    newState: "struct xkb_state *xkb_state_new(struct xkb_keymap *)",
    freeState: "void xkb_state_unref(struct xkb_state *)",
    symbolOf: "xkb_keysym_t xkb_state_key_get_one_sym(struct xkb_state *, xkb_keycode_t)",
    toUnicode: "uint32_t xkb_keysym_to_utf32(xkb_keysym_t)",
    updateKey:
      "enum xkb_state_component xkb_state_update_key(struct xkb_state *, xkb_keycode_t, enum xkb_key_direction)",
    updateMask:
      "enum xkb_state_component xkb_state_update_mask(struct xkb_state *, xkb_mod_mask_t, xkb_mod_mask_t, xkb_mod_mask_t, xkb_layout_index_t, xkb_layout_index_t, xkb_layout_index_t)",
  },
};

export const XKB_RULE_NAMES = new CStruct("xkb_rule_names", {
  rules: "word",
  model: "word",
  layout: "word",
  variant: "word",
  options: "word",
});

export const XKB_CONSTANTS = {
  XKB_CONTEXT_NO_DEFAULT_INCLUDES: 1,
  XKB_KEYMAP_FORMAT_TEXT_V1: 1,
  XKB_KEY_DOWN: 1,
  XKB_KEY_UP: 0,
  XKB_LOG_LEVEL_CRITICAL: 10,
  XKB_KEY_dead_grave: 0xfe50,
  XKB_KEY_dead_ogonek: 0xfe5c,
  XKB_KEY_ISO_Level3_Shift: 0xfe03,
  XKB_KEY_KP_Home: 0xff95,
  XKB_KEY_KP_Delete: 0xff9f,
};

const XKB = XKB_CONSTANTS;
/** XKB's key codes are Linux's plus this. */
const KEY_CODE_OFFSET = 8;
/** From `dead_grave` to `dead_ogonek`. */
const ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328";
/** From `KP_Home` to `KP_Delete`: the keypad without Num Lock. */
const KEYPAD = "Home ArrowLeft ArrowUp ArrowRight ArrowDown PageUp PageDown End Clear Insert Delete".split(" ");

type Xkb = Library<keyof typeof LIBXKBCOMMON.prototypes>;

/** A keymap that a Wayland compositor has sent, and whose modifiers it will send. */
export function keymapFromText(text: string): Keymap {
  const { xkb, state, ...keymap } = compile(
    XKB.XKB_CONTEXT_NO_DEFAULT_INCLUDES,
    "its keymap is not valid",
    (library, context) => library.fromText(context, text, XKB.XKB_KEYMAP_FORMAT_TEXT_V1, 0),
  );
  return {
    ...keymap,
    setModifiers: (depressed, latched, locked, group) => xkb.updateMask(state, depressed, latched, locked, 0, 0, group),
  };
}

/** `layout` is XKB's name for it, such as `de` or `us(dvorak)`. */
export function keymapNamed(layout: string): Keymap {
  const name = Buffer.from(`${layout}\0`);
  const { xkb, state, ...keymap } = compile(0, `there is no layout ${layout} (Debian: xkb-data)`, (library, context) =>
    library.fromNames(context, XKB_RULE_NAMES.write({ layout: addressOf(name) }), 0),
  );
  return {
    ...keymap,
    press: (code, isDown) => xkb.updateKey(state, code + KEY_CODE_OFFSET, isDown ? XKB.XKB_KEY_DOWN : XKB.XKB_KEY_UP),
  };
}

function compile(
  flags: number,
  failure: string,
  make: (xkb: Xkb, context: Pointer) => Pointer | null,
): Keymap & { xkb: Xkb; state: Pointer } {
  const xkb = loadLibrary(LIBXKBCOMMON);
  const context = xkb.newContext(flags);
  if (!context) throw new Error(failure);
  xkb.setLogLevel(context, XKB.XKB_LOG_LEVEL_CRITICAL);
  const keymap = make(xkb, context);
  const state = keymap && xkb.newState(keymap);
  // The state holds on to both.
  xkb.freeKeymap(keymap);
  xkb.freeContext(context);
  if (!state) throw new Error(failure);
  return {
    xkb,
    state,
    meaningOf: (code) => meaningOf(xkb, xkb.symbolOf(state, code + KEY_CODE_OFFSET)),
    close: () => xkb.freeState(state),
  };
}

function meaningOf(xkb: Xkb, symbol: number): string {
  if (symbol === XKB.XKB_KEY_ISO_Level3_Shift) return "AltGraph";
  if (symbol >= XKB.XKB_KEY_dead_grave && symbol <= XKB.XKB_KEY_dead_ogonek)
    return ACCENTS[symbol - XKB.XKB_KEY_dead_grave];
  if (symbol >= XKB.XKB_KEY_KP_Home && symbol <= XKB.XKB_KEY_KP_Delete) return KEYPAD[symbol - XKB.XKB_KEY_KP_Home];
  return String.fromCodePoint(xkb.toUnicode(symbol)).replace(/\p{Cc}/u, "");
}
