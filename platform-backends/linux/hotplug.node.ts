import { CStruct } from "./c-struct";
import { codeOf, libc, readAvailable, watchReadable } from "./system-calls.node";

export const NETLINK_ADDRESS = new CStruct("sockaddr_nl", {
  nl_family: "u16",
  nl_pad: "u16",
  nl_pid: "u32",
  nl_groups: "u32",
});

export const NETLINK_CONSTANTS = {
  AF_NETLINK: 16,
  NETLINK_KOBJECT_UEVENT: 15,
  SOCK_DGRAM: 2,
  SOCK_NONBLOCK: 0o4000,
  SOCK_CLOEXEC: 0o2000000,
};

/** The kernel's own group, which needs no udev. */
const KERNEL_EVENTS = 1;
/** A plug bounces, and a display needs a moment before it can be probed. */
const SETTLE_MS = 200;

/** Calls back after the kernel has reported a change in a subsystem. Gives what stops that, or null if it cannot listen. */
export function watchSubsystem(subsystem: string, onChange: () => void): (() => void) | null {
  const { AF_NETLINK, NETLINK_KOBJECT_UEVENT, SOCK_DGRAM, SOCK_NONBLOCK, SOCK_CLOEXEC } = NETLINK_CONSTANTS;
  const socket = libc.socket(AF_NETLINK, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_KOBJECT_UEVENT);
  if (socket < 0) return null;
  if (
    libc.bind(
      socket,
      NETLINK_ADDRESS.write({ nl_family: AF_NETLINK, nl_groups: KERNEL_EVENTS }),
      NETLINK_ADDRESS.size,
    ) < 0
  ) {
    libc.close(socket);
    return null;
  }
  const message = Buffer.alloc(8192);
  let timer: NodeJS.Timeout | undefined;
  const isNews = (): boolean => {
    try {
      return message.subarray(0, readAvailable(socket, message).length).includes(`\0SUBSYSTEM=${subsystem}\0`);
    } catch (error) {
      // Events were lost, and one of them may have been ours.
      return codeOf(error) === "ENOBUFS";
    }
  };
  const stopWatching = watchReadable(socket, () => {
    if (!isNews()) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  });
  return () => {
    clearTimeout(timer);
    stopWatching();
    libc.close(socket);
  };
}
