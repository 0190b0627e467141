/** Each message's signature by its name, in the order of their opcodes. */
export type Messages = Readonly<Record<string, string>>;

/** Version 1 of https://gitlab.freedesktop.org/wayland/wayland-protocols, stable/xdg-shell. The core's are in libwayland. */
export const XDG_SHELL: Readonly<Record<string, { readonly requests: Messages; readonly events: Messages }>> = {
  xdg_wm_base: {
    requests: { destroy: "", create_positioner: "n", get_xdg_surface: "no", pong: "u" },
    events: { ping: "u" },
  },
  xdg_surface: {
    requests: { destroy: "", get_toplevel: "n", get_popup: "n?oo", set_window_geometry: "iiii", ack_configure: "u" },
    events: { configure: "u" },
  },
  xdg_toplevel: {
    requests: {
      destroy: "",
      set_parent: "?o",
      set_title: "s",
      set_app_id: "s",
      show_window_menu: "ouii",
      move: "ou",
      resize: "ouu",
      set_max_size: "ii",
      set_min_size: "ii",
      set_maximized: "",
      unset_maximized: "",
      set_fullscreen: "?o",
      unset_fullscreen: "",
      set_minimized: "",
    },
    events: { configure: "iia", close: "" },
  },
};
