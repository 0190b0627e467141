import { expect, onTestFinished, test, vi } from "vitest";
import type { Platform } from "../../shell/platform";
import { Channel } from "../../shell/threads/channel";
import { SupervisedThread } from "../../shell/threads/supervised-thread";

interface Service {
  whoAreYou(): number;
  hang(): Promise<void>;
  crash(): Promise<void>;
}

function setUp(isExcused = () => false) {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "performance"] });
  const ended: number[] = [];
  const lost: string[] = [];
  let started = 0;
  const startThread: Platform["startThread"] = (_, onFailure) => {
    const { port1, port2 } = new MessageChannel();
    const id = ++started;
    const hang = () => new Promise<void>(() => {});
    new Channel(port2, {
      whoAreYou: () => id,
      hang,
      crash: async () => onFailure(new Error("unreachable")),
    } satisfies Service);
    return { port: port1, terminate: async () => void ended.push(id) };
  };
  const supervision = { host: {}, timeLimit: 1000, isExcused, onLost: (error: Error) => lost.push(error.message) };
  const thread = new SupervisedThread<Service>({ startThread } as Platform, "page", supervision);
  onTestFinished(() => {
    vi.useRealTimers();
    return thread.close(new Error("done"));
  });
  return { thread, ended, lost };
}

test("a stuck thread fails its call, is ended, and is replaced for the next", async () => {
  const { thread, ended } = setUp();
  const stuck = thread.call("hang");
  vi.advanceTimersByTime(1000);
  await expect(stuck).rejects.toThrow("the page's thread was stuck for the limit of 1 s");
  expect([ended, await thread.call("whoAreYou")]).toEqual([[1], 2]);
});

test("a crashed thread fails its call, and is replaced for the next", async () => {
  const { thread, lost } = setUp();
  await expect(thread.call("crash")).rejects.toThrow("the page's thread failed: unreachable");
  expect([lost.length, await thread.call("whoAreYou")]).toEqual([1, 2]);
});

test("waiting for the network is not being stuck", async () => {
  const { thread } = setUp(() => true);
  thread.call("hang").catch(() => {});
  vi.advanceTimersByTime(5000);
  expect(await thread.call("whoAreYou")).toBe(1);
});

test("an idle thread has no timer", async () => {
  await setUp().thread.call("whoAreYou");
  expect(vi.getTimerCount()).toBe(0);
});
