import { loadLibrary } from "./native-library.node";

const SYSTEMD = {
  file: "libsystemd.so.0",
  debianPackage: "libsystemd0",
  prototypes: { notify: "int sd_notify(int unset_environment, const char *state)" },
};

/** Gives a function that sends a line of sd_notify(3) to the service manager. Node has no datagrams on Unix sockets. */
export function openServiceManager(): (state: "READY=1" | "WATCHDOG=1") => void {
  const { notify } = loadLibrary(SYSTEMD);
  return (state) => void notify(0, state);
}
