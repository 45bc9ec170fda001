import { PATTERNS } from '@shared/presentation/colouring'
import { CanvasTexture, ShaderMaterial, Vector3, type Texture } from 'three'
import { strokeTile, TILE } from '../paint'

const CELL = 64
const DIGIT_SHAPE = 0.66

// A faded box is sent to the far half of the depth range, so that the group which is singled out shows through it.
const VERTEX = `
attribute vec3 corner, size, fill, line, ink;
attribute vec4 style;
uniform vec3 ground;
uniform float largestDigit;
varying vec2 place;
flat varying vec2 face;
flat varying vec3 faceColour, lineColour, inkColour;
flat varying vec4 marks;
flat varying vec2 lettering;

void main() {
  face = abs(normal.x) > 0.5 ? size.zy : abs(normal.y) > 0.5 ? size.xz : size.xy;
  place = uv * face;
  float light = normal.y > 0.5 ? 1.04 : abs(normal.z) > 0.5 ? 0.93 : 0.8;
  float fade = 0.8 * style.w;
  faceColour = mix(fill * light, ground, fade);
  lineColour = mix(line, ground, fade);
  inkColour = ink;
  marks = style;
  float digits = floor(log(style.y + 0.5) / log(10.0)) + 1.0;
  lettering = vec2(digits, min(min(0.55 * face.y, 0.8 * face.x / (digits * ${DIGIT_SHAPE})), largestDigit));
  gl_Position = projectionMatrix * modelViewMatrix * vec4(corner + (position + 0.5) * size, 1.0);
  gl_Position.z = 0.5 * gl_Position.z + (style.w - 0.5) * gl_Position.w;
}`

// Edges, the pattern, the late corner and the number are all painted on the face, so the load is one draw call.
const FRAGMENT = `
uniform sampler2D atlas;
uniform vec3 warning;
uniform float tile, pixelRatio;
varying vec2 place;
flat varying vec2 face;
flat varying vec3 faceColour, lineColour, inkColour;
flat varying vec4 marks;
flat varying vec2 lettering;

float cell(float column, float row, vec2 at, float pixels) {
  return textureLod(atlas, (vec2(column, row) + at) / vec2(16.0, 2.0), min(3.0, log2(${CELL}.0 / pixels) - 0.6)).r;
}

void main() {
  vec2 pixel = vec2(length(vec2(dFdx(place.x), dFdy(place.x))), length(vec2(dFdx(place.y), dFdy(place.y))));
  float grain = max(pixel.x, pixel.y);
  vec3 colour = faceColour;
  vec2 text = (place - 0.5 * face) / (lettering.y * vec2(${DIGIT_SHAPE}, 1.0)) + vec2(0.5 * lettering.x, 0.5);
  float legible = smoothstep(6.0, 8.0, lettering.y / grain / pixelRatio) * (1.0 - marks.w);
  if (legible > 0.0 && text.x > 0.0 && text.x < lettering.x && text.y > 0.0 && text.y < 1.0) {
    float digit = mod(floor((marks.y + 0.5) / pow(10.0, lettering.x - 1.0 - floor(text.x))), 10.0);
    vec2 at = vec2(0.5 + (fract(text.x) - 0.5) * ${DIGIT_SHAPE}, text.y);
    colour = mix(colour, inkColour, legible * cell(digit, 0.0, at, lettering.y / grain));
  } else if (marks.x > 0.0) {
    colour = mix(colour, lineColour, 0.5 * cell(marks.x, 1.0, 0.03 + 0.94 * fract(place / tile), tile / grain));
  }
  if (marks.z > 0.5 && place.x + face.y - place.y < 0.3 * min(face.x, face.y)) colour = mix(warning, colour, marks.w);
  vec2 edge = min(place, face - place) / pixel / pixelRatio;
  gl_FragColor = vec4(mix(lineColour, colour, smoothstep(0.2, 1.1, min(edge.x, edge.y))), 1.0);
}`

/** White on black: the patterns in the upper row, and the digits in the lower. */
function drawAtlas(): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 16 * CELL, height: 2 * CELL })
  const context = canvas.getContext('2d')
  if (context) {
    context.fillRect(0, 0, canvas.width, canvas.height)
    const font = `600 ${0.95 * CELL}px ${getComputedStyle(document.body).fontFamily}`
    Object.assign(context, { fillStyle: 'white', strokeStyle: 'white', textAlign: 'center', font })
    for (let digit = 0; digit < 10; digit++) context.fillText(String(digit), (digit + 0.5) * CELL, 1.85 * CELL)
    PATTERNS.forEach((pattern, index) => {
      context.save()
      context.setTransform(CELL / TILE, 0, 0, CELL / TILE, index * CELL, 0)
      context.clip(new Path2D(`M0 0H${TILE}V${TILE}H0z`))
      strokeTile(context, pattern)
      context.restore()
    })
  }
  return new CanvasTexture(canvas)
}

/** For boxes with a `corner`, a `size`, three colours, and a `style`: pattern, number, whether late, whether faded. */
export function boxMaterial(): ShaderMaterial {
  const colour = (): { value: Vector3 } => ({ value: new Vector3() })
  return new ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    uniforms: {
      atlas: { value: drawAtlas() },
      ground: colour(),
      warning: colour(),
      tile: { value: 1 },
      largestDigit: { value: 1 },
      pixelRatio: { value: 1 },
    },
  })
}
