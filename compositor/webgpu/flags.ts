// https://gpuweb.github.io/gpuweb/: a browser has these as globals, and Node does not.

export enum BufferUsage {
  MapRead = 1,
  CopyDestination = 8,
  Index = 16,
  Vertex = 32,
  Uniform = 64,
}

export enum TextureUsage {
  CopySource = 1,
  CopyDestination = 2,
  Binding = 4,
  Attachment = 16,
}

export const FRAGMENT_STAGE = 2;
export const MAP_FOR_READING = 1;
