import { RoundedRect } from "../../geometry/rounded-rect";
import { EMPTY_HASH, hashFields, hashMemory, hashWord } from "../../memory/hash";
import { RenderLayer } from "../render-layer";
import { EffectNode, TransformNode } from "./nodes";

/**
 * A hash of all that decides where the layer's content goes: its nodes, and the values of those that are painted.
 * The compositor applies the values of the others, and so they can change at no cost to the content.
 */
export function signatureOf(layer: RenderLayer): u64 {
  const nodes = layer.nodes;
  let hash = hashFields(hashFields(EMPTY_HASH, layer.ownProperties), layer.contentProperties);
  hash = hashFields(hashFields(hash, layer.absoluteProperties), layer.fixedProperties);
  hash = hashSpace(hashSpace(hash, nodes.sticky), nodes.transform);
  hash = hashSpace(hashSpace(hash, nodes.perspective), nodes.scroller);
  hash = hashShape(hashShape(hash, layer.cssClip), layer.shapeClip);
  hash = hashShape(hash, layer.parent ? layer.overflowClip : layer.ownProperties.clip.shape);
  return hashEffect(hash, nodes.effect);
}

function hashSpace(hash: u64, space: TransformNode | null): u64 {
  if (!space) return hash;
  hash = hashWord(hashWord(hash, space.context), i32(space.hidesBackface) | (i32(space.keepsDepth) << 1));
  hash = hashWord(hash, changetype<u32>(space.parent));
  return space.isComposited ? hash : space.matrix.addToHash(hash);
}

function hashShape(hash: u64, shape: RoundedRect | null): u64 {
  if (!shape) return hashWord(hash, 0);
  return hashMemory(hashFields(hash, shape.rect), changetype<usize>(shape.radii), 32);
}

function hashEffect(hash: u64, effect: EffectNode | null): u64 {
  if (!effect) return hash;
  hash = hashWord(hashWord(hash, changetype<u32>(effect.parent)), changetype<u32>(effect.outputClip));
  if (effect.isComposited) return hash;
  const style = effect.style;
  hash = hashWord(hashWord(hash, reinterpret<u32>(style.opacity)), style.mixBlendMode);
  for (let i = 0; i < effect.filters.length; i++) hash = hashFields(hash, effect.filters[i]);
  return hash;
}
