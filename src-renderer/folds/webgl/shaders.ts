// Beads, bonds and dashes are all capsules, which are traced exactly on one square each. So they stay round at any
// zoom, and 2,000 beads are a few thousand triangles, which even a machine with no graphics card can turn.
import { AMBIENT, DIFFUSE, FOG, LAMP, OUTLINE } from '#shared/drawing/scene/lighting.ts';

export const FORMS = { capsule: 0, ring: 1, dashedRing: 2 } as const;

const SURFACE = /* glsl */ `
  uniform vec3 paper;
  uniform float middleDepth, reach, pixel;
  uniform vec2 fogRange;
  const vec3 LAMP = vec3(${LAMP});

  vec3 lit(vec3 colour, vec3 normal) {
    return colour * (${AMBIENT} + ${DIFFUSE} * max(0.0, dot(normal, LAMP)));
  }

  float outline() {
    return max(${OUTLINE}, 0.75 * pixel);
  }

  // The nearer half of the depth buffer is kept for what is drawn in front.
  void paint(vec3 colour, float depth, float front, float fogged) {
    float fog = ${FOG} * clamp((fogRange.x - depth + middleDepth) / fogRange.y, 0.0, 1.0);
    gl_FragColor = vec4(mix(colour, paper, fog * fogged), 1.0);
    gl_FragDepth = 0.75 - 0.5 * front + 0.24 * (middleDepth - depth) / (reach + 2.0);
  }
`;

export const CAPSULE_SHADERS = {
  vertexShader: /* glsl */ `
    // start.w is the radius, end.w the form, fill.a is 1 in front, and rim.a a bead's number or a ring's width.
    attribute vec4 start, end, fill, rim;
    attribute vec3 ink;
    flat varying vec4 vStart, vEnd, vFill, vRim;
    flat varying vec3 vInk;
    varying vec2 spot;

    void main() {
      vStart = vec4((modelViewMatrix * vec4(start.xyz, 1.0)).xyz, start.w);
      vEnd = vec4((modelViewMatrix * vec4(end.xyz, 1.0)).xyz, end.w);
      vFill = fill;
      vRim = rim;
      vInk = ink;
      vec2 run = vEnd.xy - vStart.xy;
      vec2 along = length(run) > 1e-4 ? normalize(run) : vec2(1.0, 0.0);
      spot = (position.x < 0.0 ? vStart.xy : vEnd.xy) + start.w * (position.x * along + position.y * vec2(-along.y, along.x));
      gl_Position = vec4((projectionMatrix * vec4(spot, 0.0, 1.0)).xy, 0.0, 1.0);
    }
  `,
  fragmentShader: /* glsl */ `
    ${SURFACE}
    uniform sampler2D digits;
    flat varying vec4 vStart, vEnd, vFill, vRim;
    flat varying vec3 vInk;
    varying vec2 spot;

    // How much of a spot, in radii from the bead's middle, its number covers.
    float numberAt(vec2 at, float number, float radius) {
      float count = 1.0 + step(9.5, number) + step(99.5, number) + step(999.5, number);
      float size = count < 2.5 ? 1.05 : count < 3.5 ? 0.88 : 0.7;
      vec2 cell = vec2(at.x / (0.6 * size) + count / 2.0, at.y / (1.2 * size) + 0.5);
      if (cell.x < 0.0 || cell.x >= count || cell.y < 0.0 || cell.y > 1.0) return 0.0;
      float digit = mod(floor((number + 0.5) / pow(10.0, count - 1.0 - floor(cell.x))), 10.0);
      float detail = log2(0.5 * pixel / radius / (1.2 * size) * float(textureSize(digits, 0).y));
      return textureLod(digits, vec2((digit + fract(cell.x)) / 10.0, cell.y), detail).a;
    }

    void main() {
      float radius = vStart.w, front = vFill.a;
      vec2 offset = spot - vStart.xy;
      if (vEnd.w > 0.5) {
        float away = length(offset);
        bool gap = vEnd.w > 1.5 && fract(atan(offset.y, offset.x) * 6.0 / 3.14159265) > 0.5;
        if (away > radius || away < radius - vRim.a || gap) discard;
        paint(vFill.rgb, vStart.z, front, 0.0);
        return;
      }

      vec3 run = vEnd.xyz - vStart.xyz;
      float seen = length(run.xy);
      float share = run.z > 0.0 ? 1.0 : 0.0, fromAxis = length(offset);
      if (seen > 1e-4) {
        vec2 along = run.xy / seen;
        float forward = dot(offset, along), aside = dot(offset, vec2(-along.y, along.x));
        float height = sqrt(max(0.0, radius * radius - aside * aside));
        share = clamp((forward + height * run.z / length(run)) / seen, 0.0, 1.0);
        fromAxis = length(offset - along * clamp(forward, 0.0, seen));
      }
      if (fromAxis > radius) discard;
      vec3 centre = vStart.xyz + share * run;
      vec2 across = (spot - centre.xy) / radius;
      vec3 normal = vec3(across, sqrt(max(0.0, 1.0 - dot(across, across))));

      float gloss = max(0.0, dot(normal, normalize(LAMP + vec3(0.0, 0.0, 1.0))));
      // Beads large enough to crowd each other shade each other's sides.
      float crowded = smoothstep(0.26, 0.35, radius);
      vec3 colour = lit(vFill.rgb, normal) * mix(1.0, 0.62 + 0.5 * normal.z, crowded);
      float shine = 0.16 * pow(gloss, 7.0) + (vRim.a > 0.0 ? 0.0 : 0.42) * pow(gloss, 70.0);
      colour = mix(colour, vec3(1.0), shine);
      if (vRim.a > 0.0) colour = mix(colour, vInk, numberAt(across, vRim.a, radius));
      float line = min(outline(), 0.24 * radius);
      colour = mix(colour, vRim.rgb, smoothstep(-0.3 * pixel, 0.3 * pixel, fromAxis - radius + line));
      paint(colour, centre.z + radius * normal.z, front, 1.0 - front);
    }
  `,
};

export const FACE_SHADERS = {
  vertexShader: /* glsl */ `
    attribute vec3 fill, rim;
    varying vec3 vFill, vRim, vNormal;
    varying vec2 corner;
    varying vec3 place;

    void main() {
      vec4 seen = modelViewMatrix * vec4(position, 1.0);
      vFill = fill;
      vRim = rim;
      vNormal = normalMatrix * normal;
      corner = uv;
      place = seen.xyz;
      gl_Position = vec4((projectionMatrix * seen).xy, 0.0, 1.0);
    }
  `,
  fragmentShader: /* glsl */ `
    ${SURFACE}
    varying vec3 vFill, vRim, vNormal;
    varying vec2 corner;
    varying vec3 place;

    void main() {
      vec2 perSample = vec2(length(vec2(dFdx(corner.x), dFdy(corner.x))), length(vec2(dFdx(corner.y), dFdy(corner.y))));
      vec2 samples = min(corner, 1.0 - corner) / perSample;
      float line = 0.6 * outline() / fwidth(place.x);
      float inside = smoothstep(line - 0.5, line + 0.5, min(samples.x, samples.y));
      if (vNormal.z <= 0.0) discard;
      paint(mix(vRim, lit(vFill, vNormal), inside), place.z, 0.0, 1.0);
    }
  `,
};
