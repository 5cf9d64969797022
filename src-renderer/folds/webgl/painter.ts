// Draws a scene with three.js. Import it only with `import()`, so that no screen waits for three.js.
import {
  BufferGeometry,
  CanvasTexture,
  DoubleSide,
  Group,
  MathUtils,
  Mesh,
  OrthographicCamera,
  ShaderMaterial,
  WebGLRenderer,
} from 'three';
import { FIGURE_FONT } from '#shared/drawing/palette.ts';
import { BOND, seenFrom, type Box, type View } from '#shared/drawing/projection.ts';
import type { Scene } from '#shared/drawing/scene/fold-scene.ts';
import { fogRange } from '#shared/drawing/scene/lighting.ts';
import { capsuleGeometry, channelsOf, faceGeometry } from './geometry.ts';
import { CAPSULE_SHADERS, FACE_SHADERS } from './shaders.ts';

const DIGIT = { width: 64, height: 128 };

export interface Resolution {
  width: number;
  height: number;
  samples: number;
}

function digitsTexture(): CanvasTexture<OffscreenCanvas> {
  const canvas = new OffscreenCanvas(10 * DIGIT.width, DIGIT.height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.font = `bold ${DIGIT.height / 1.2}px ${FIGURE_FONT}`;
  context.textAlign = 'center';
  for (let digit = 0; digit < 10; digit++) {
    context.fillText(String(digit), (digit + 0.5) * DIGIT.width, 0.8 * DIGIT.height);
  }
  return new CanvasTexture(canvas);
}

export class Painter {
  /** Whether it draws without a graphics card, as on a remote desktop. */
  readonly slow: boolean;
  readonly #renderer: WebGLRenderer;
  readonly #camera = new OrthographicCamera();
  readonly #uniforms = {
    paper: { value: [1, 1, 1] },
    middleDepth: { value: 0 },
    reach: { value: 1 },
    pixel: { value: 1 },
    fogRange: { value: [0, 1] },
    digits: { value: digitsTexture() },
  };
  readonly #meshes = [CAPSULE_SHADERS, FACE_SHADERS].map(
    (shaders) =>
      new Mesh(new BufferGeometry(), new ShaderMaterial({ ...shaders, uniforms: this.#uniforms, side: DoubleSide })),
  );
  readonly #fold = new Group().add(...this.#meshes);
  #scene: Scene | null = null;

  constructor(context: WebGL2RenderingContext) {
    this.#renderer = new WebGLRenderer({ canvas: context.canvas, context });
    const names = context.getExtension('WEBGL_debug_renderer_info');
    this.slow = /swiftshader|llvmpipe|basic render/i.test(
      names ? context.getParameter(names.UNMASKED_RENDERER_WEBGL) : '',
    );
    this.#renderer.setClearColor(0, 0);
    this.#renderer.sortObjects = false;
    for (const mesh of this.#meshes) mesh.frustumCulled = false;
  }

  /** Fills a picture of so many pixels with `box`, taking `samples` each way for a pixel. The background stays clear. */
  paint(scene: Scene, view: View, box: Box, { width, height, samples }: Resolution): void {
    if (scene !== this.#scene) this.#load(scene);
    const [wide, high] = [width, height].map((side) => Math.max(1, Math.round(side * samples)));
    const canvas = this.#renderer.domElement;
    if (canvas.width !== wide || canvas.height !== high) this.#renderer.setSize(wide, high, false);

    this.#fold.rotation.set(MathUtils.degToRad(view.pitch), MathUtils.degToRad(view.yaw), 0);
    const [left, top] = [box.x / BOND, -box.y / BOND];
    Object.assign(this.#camera, { left, top, right: left + box.width / BOND, bottom: top - box.height / BOND });
    this.#camera.updateProjectionMatrix();
    this.#uniforms.middleDepth.value = seenFrom(view)(scene.middle).depth / BOND;
    this.#uniforms.pixel.value = box.width / BOND / width;
    this.#renderer.render(this.#fold, this.#camera);
  }

  /** A browser keeps only a few contexts, and drops the oldest. So this one is given back at once. */
  dispose(): void {
    for (const { geometry, material } of this.#meshes) {
      geometry.dispose();
      material.dispose();
    }
    this.#uniforms.digits.value.dispose();
    this.#renderer.dispose();
    if (!this.#renderer.getContext().isContextLost()) this.#renderer.forceContextLoss();
  }

  #load(scene: Scene): void {
    this.#scene = scene;
    [capsuleGeometry(scene), faceGeometry(scene.faces)].forEach((geometry, at) => {
      this.#meshes[at].geometry.dispose();
      this.#meshes[at].geometry = geometry;
    });
    // So that its shader is compiled only when there is a solid to draw.
    this.#meshes[1].visible = scene.faces.length > 0;
    this.#uniforms.paper.value = channelsOf(scene.palette.paper);
    this.#uniforms.reach.value = scene.reach;
    this.#uniforms.fogRange.value = fogRange(scene.reach);
  }
}
