// The kernel's interface, from <drm/drm.h>, <drm/drm_mode.h> and <drm/drm_fourcc.h>. Pointers in it are 64 bits wide everywhere.

import { CStruct, ioctlNumber } from "../linux/c-struct";

export const MODE = new CStruct("drm_mode_modeinfo", {
  clock: "u32",
  hdisplay: "u16",
  hsync_start: "u16",
  hsync_end: "u16",
  htotal: "u16",
  hskew: "u16",
  vdisplay: "u16",
  vsync_start: "u16",
  vsync_end: "u16",
  vtotal: "u16",
  vscan: "u16",
  vrefresh: "u32",
  flags: "u32",
  type: "u32",
  name: { text: 32 },
});

export const RESOURCES = new CStruct("drm_mode_card_res", {
  fb_id_ptr: "u64",
  crtc_id_ptr: "u64",
  connector_id_ptr: "u64",
  encoder_id_ptr: "u64",
  count_fbs: "u32",
  count_crtcs: "u32",
  count_connectors: "u32",
  count_encoders: "u32",
  min_width: "u32",
  max_width: "u32",
  min_height: "u32",
  max_height: "u32",
});

export const CONNECTOR = new CStruct("drm_mode_get_connector", {
  encoders_ptr: "u64",
  modes_ptr: "u64",
  props_ptr: "u64",
  prop_values_ptr: "u64",
  count_modes: "u32",
  count_props: "u32",
  count_encoders: "u32",
  encoder_id: "u32",
  connector_id: "u32",
  connector_type: "u32",
  connector_type_id: "u32",
  connection: "u32",
  mm_width: "u32",
  mm_height: "u32",
  subpixel: "u32",
  pad: "u32",
});

export const ENCODER = new CStruct("drm_mode_get_encoder", {
  encoder_id: "u32",
  encoder_type: "u32",
  crtc_id: "u32",
  possible_crtcs: "u32",
  possible_clones: "u32",
});

export const CRTC = new CStruct("drm_mode_crtc", {
  set_connectors_ptr: "u64",
  count_connectors: "u32",
  crtc_id: "u32",
  fb_id: "u32",
  x: "u32",
  y: "u32",
  gamma_size: "u32",
  mode_valid: "u32",
  mode: { skip: MODE.size, align: 4 },
});

export const PAGE_FLIP = new CStruct("drm_mode_crtc_page_flip", {
  crtc_id: "u32",
  fb_id: "u32",
  flags: "u32",
  reserved: "u32",
  user_data: "u64",
});

export const FRAMEBUFFER = new CStruct("drm_mode_fb_cmd", {
  fb_id: "u32",
  width: "u32",
  height: "u32",
  pitch: "u32",
  bpp: "u32",
  depth: "u32",
  handle: "u32",
});

export const CREATE_DUMB = new CStruct("drm_mode_create_dumb", {
  height: "u32",
  width: "u32",
  bpp: "u32",
  flags: "u32",
  handle: "u32",
  pitch: "u32",
  size: "u64",
});

export const MAP_DUMB = new CStruct("drm_mode_map_dumb", { handle: "u32", pad: "u32", offset: "u64" });
export const DESTROY_DUMB = new CStruct("drm_mode_destroy_dumb", { handle: "u32" });
export const AUTH = new CStruct("drm_auth", { magic: "u32" });
export const EVENT = new CStruct("drm_event", { type: "u32", length: "u32" });

export const VBLANK_EVENT = new CStruct("drm_event_vblank", {
  base: { skip: EVENT.size, align: 4 },
  user_data: "u64",
  tv_sec: "u32",
  tv_usec: "u32",
  sequence: "u32",
  crtc_id: "u32",
});

export const DRM_CONSTANTS = {
  DRM_IOCTL_AUTH_MAGIC: ioctlNumber("w", "d", 0x11, AUTH.size),
  DRM_IOCTL_SET_MASTER: ioctlNumber("", "d", 0x1e),
  DRM_IOCTL_MODE_GETRESOURCES: ioctlNumber("rw", "d", 0xa0, RESOURCES.size),
  DRM_IOCTL_MODE_GETCRTC: ioctlNumber("rw", "d", 0xa1, CRTC.size),
  DRM_IOCTL_MODE_SETCRTC: ioctlNumber("rw", "d", 0xa2, CRTC.size),
  DRM_IOCTL_MODE_GETENCODER: ioctlNumber("rw", "d", 0xa6, ENCODER.size),
  DRM_IOCTL_MODE_GETCONNECTOR: ioctlNumber("rw", "d", 0xa7, CONNECTOR.size),
  DRM_IOCTL_MODE_ADDFB: ioctlNumber("rw", "d", 0xae, FRAMEBUFFER.size),
  DRM_IOCTL_MODE_RMFB: ioctlNumber("rw", "d", 0xaf, 4),
  DRM_IOCTL_MODE_PAGE_FLIP: ioctlNumber("rw", "d", 0xb0, PAGE_FLIP.size),
  DRM_IOCTL_MODE_CREATE_DUMB: ioctlNumber("rw", "d", 0xb2, CREATE_DUMB.size),
  DRM_IOCTL_MODE_MAP_DUMB: ioctlNumber("rw", "d", 0xb3, MAP_DUMB.size),
  DRM_IOCTL_MODE_DESTROY_DUMB: ioctlNumber("rw", "d", 0xb4, DESTROY_DUMB.size),
  DRM_EVENT_FLIP_COMPLETE: 2,
  DRM_FORMAT_XRGB8888: 0x34325258,
  DRM_MODE_CONNECTED: 1,
  DRM_MODE_DISCONNECTED: 2,
  DRM_MODE_FLAG_INTERLACE: 1 << 4,
  DRM_MODE_PAGE_FLIP_EVENT: 1,
  DRM_MODE_TYPE_PREFERRED: 1 << 3,
};

/** By `connector_type`, as the kernel spells them in /sys/class/drm. */
export const CONNECTOR_TYPES =
  "Unknown VGA DVI-I DVI-D DVI-A Composite SVIDEO LVDS Component DIN DP HDMI-A HDMI-B TV eDP Virtual DSI DPI Writeback SPI USB".split(
    " ",
  );
