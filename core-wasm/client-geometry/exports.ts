// Questions about where things are, asked after stage 4. Each answer is the address of a count and that many floats,
// in device pixels, valid until the next question. A node with no box gets no floats. Node 0 is the viewport.

import { Rect } from "../geometry/rect";
import { WordWriter } from "../memory/word-writer";
import { containsAbsoluteBoxes } from "../render-tree/containing-block";
import { nodeById } from "../render-tree/nodes";
import { RenderObject } from "../render-tree/render-object";
import { writeBoxMetrics } from "./box-metrics";
import { clientRectsOf, clipBoundsOf } from "./client-rects";

const answer = new WordWriter();

/** Left, top, right and bottom in the viewport, for each of the node's fragments. */
export function clientRectsOfNode(id: i32): usize {
  return answerAbout(id, (renderer: RenderObject): void => {
    const rects = clientRectsOf(renderer);
    for (let i = 0; i < rects.length; i++) writeRect(rects[i]);
  });
}

export function clipBoundsOfNode(id: i32): usize {
  return answerAbout(id, (renderer: RenderObject): void => {
    if (renderer.hasOwnStyle) writeRect(clipBoundsOf(renderer));
  });
}

export function boxMetricsOfNode(id: i32): usize {
  return answerAbout(id, (renderer: RenderObject): void => {
    if (renderer.hasOwnStyle) writeBoxMetrics(renderer, answer);
  });
}

export function nodeContainsAbsoluteBoxes(id: i32): bool {
  const renderer = nodeById(id).renderer;
  return renderer !== null && containsAbsoluteBoxes(renderer);
}

function answerAbout(id: i32, write: (renderer: RenderObject) => void): usize {
  answer.length = 0;
  answer.int(0);
  const renderer = nodeById(id).renderer;
  if (renderer && renderer.isAttached) write(renderer);
  answer.patch(0, answer.length - 1);
  return answer.address;
}

function writeRect(rect: Rect): void {
  answer.float(rect.left);
  answer.float(rect.top);
  answer.float(rect.right);
  answer.float(rect.bottom);
}
