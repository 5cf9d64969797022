// A scene's parts, packed for the shaders.
import {
  BufferGeometry,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import { blend } from '#shared/drawing/palette.ts';
import { between, distance, type Face, type Parts, type Rod } from '#shared/drawing/scene/parts.ts';
import type { Site } from '#shared/lattice/lattice.ts';
import { FORMS } from './shaders.ts';

const CAPSULE_FIELDS = { start: 4, end: 4, fill: 4, rim: 4, ink: 3 };
const FACE_CORNERS = [0, 0, 1, 0, 1, 1, 0, 1];

/** As they are written, since the shaders light and blend them as SVG does. */
export function channelsOf(colour: string): [number, number, number] {
  const value = parseInt(colour.slice(1), 16);
  return [(value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255];
}

/** A whole number of dashes, spread evenly. Their round ends are part of their length. */
function dashesOf({ from, to, width, dashes }: Rod): [Site, Site][] {
  if (!dashes) return [[from, to]];
  const [[dash, gap], length] = [dashes, distance(from, to)];
  const count = Math.max(1, Math.round(length / (dash + gap)));
  const half = Math.max(0, length / count - gap - width + 0.02) / 2 / length;
  return Array.from({ length: count }, (_, at) => [
    between(from, to, (at + 0.5) / count - half),
    between(from, to, (at + 0.5) / count + half),
  ]);
}

export function capsuleGeometry({ balls, rods, rings }: Parts): BufferGeometry {
  const values: number[] = [];
  for (const { at, radius, fill, rim, number, front } of balls) {
    values.push(...at, radius, ...at, FORMS.capsule, ...channelsOf(fill), front ? 1 : 0);
    values.push(...channelsOf(rim), number?.value ?? 0, ...channelsOf(number?.colour ?? rim));
  }
  for (const rod of rods) {
    const { colour, front, dashes, rim = dashes ? blend(colour, '#000000', 0.3) : colour } = rod;
    const colours = [...channelsOf(colour), front ? 1 : 0, ...channelsOf(rim), 0, 0, 0, 0];
    for (const [from, to] of dashesOf(rod)) values.push(...from, rod.width / 2, ...to, FORMS.capsule, ...colours);
  }
  for (const { at, radius, width, colour, dashed, front } of rings) {
    values.push(...at, radius + width / 2, ...at, dashed ? FORMS.dashedRing : FORMS.ring);
    values.push(...channelsOf(colour), front ? 1 : 0, 0, 0, 0, width, 0, 0, 0);
  }

  const stride = Object.values(CAPSULE_FIELDS).reduce((sum, size) => sum + size);
  const buffer = new InstancedInterleavedBuffer(new Float32Array(values), stride);
  const geometry = new InstancedBufferGeometry();
  geometry.instanceCount = buffer.count;
  geometry.setIndex([0, 1, 2, 0, 2, 3]);
  geometry.setAttribute('position', new Float32BufferAttribute([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], 3));
  let offset = 0;
  for (const [name, size] of Object.entries(CAPSULE_FIELDS)) {
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
    offset += size;
  }
  return geometry;
}

/** In space, every face has four corners. */
export function faceGeometry(faces: readonly Face[]): BufferGeometry {
  const geometry = new BufferGeometry();
  const set = (name: string, size: number, atCorners: (face: Face) => readonly number[]): void =>
    void geometry.setAttribute(name, new Float32BufferAttribute(faces.flatMap(atCorners), size));
  const atEach = (values: readonly number[]): number[] => [...values, ...values, ...values, ...values];
  set('position', 3, ({ corners }) => corners.flat());
  set('uv', 2, () => FACE_CORNERS);
  set('normal', 3, ({ side }) => atEach(side?.normal ?? [0, 0, 1]));
  set('fill', 3, ({ fill }) => atEach(channelsOf(fill)));
  set('rim', 3, ({ rim }) => atEach(channelsOf(rim)));
  geometry.setIndex(faces.flatMap((_, face) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * face + corner)));
  return geometry;
}
