// The fragment stages that WebGL lacks (OpenGL 1.5, 3.8 to 4.1). Its own tests and blending come after.

layout(location = 0) out vec4 pixel;
#if BOTH_BUFFERS
layout(location = 1) out vec4 otherPixel;
#endif

// The colour; then the density, the end, one over the range, and the index.
uniform vec4 fog[2];
uniform vec4 alphaReference;
uniform vec4 sourceScale;
uniform vec4 blendSource;
uniform vec4 leastAlpha;
// The operation's truth table, and the bits that may be written.
uniform vec4 logicOp;
uniform highp sampler2D destination;
// The bit of a stencil image that this pass writes.
uniform vec4 stencilPass;

#if FOG
float fogFactor() {
  float range = FOG_PER_FRAGMENT != 0 ? abs(fogDistance) : fogDistance, thickness = fog[1].x * range;
  if (FOG == LINEAR) return clamp((fog[1].y - range) * fog[1].z, 0.0, 1.0);
  return min(exp(FOG == EXP2 ? -thickness * thickness : -thickness), 1.0);
}
#endif

#if LOGIC_OP
vec4 applyLogicOp(vec4 color) {
  ivec4 s = ivec4(color * 255.0 + 0.5), d = ivec4(texelFetch(destination, ivec2(gl_FragCoord.xy), 0) * 255.0 + 0.5);
  ivec4 truth = -((ivec4(logicOp.x) >> ivec4(0, 1, 2, 3)) & 1);
  ivec4 result = (s & d & truth.x) | (s & ~d & truth.y) | (~s & d & truth.z) | (~s & ~d & truth.w);
  int mask = int(logicOp.y);
  return vec4((result & mask) | (d & ~mask)) / 255.0;
}
#endif

void main() {
  vec4 primary = frontColor;
#if TWO_SIDE
  if (!gl_FrontFacing) primary = backColor;
#endif
#if COLOR_IMAGE
  primary = imageTexel() * (COLOR_INDEX != 0 ? 255.0 : 1.0);
#elif DEPTH_IMAGE
  gl_FragDepth = imageTexel().r;
#elif STENCIL_IMAGE
  if ((int(imageTexel().r * 255.0 + 0.5) & int(stencilPass.x)) == 0) discard;
#endif
#if (SHAPES || LINE_QUADS) && !COLOR_INDEX
  // A shape's corners lie outside its primitive, where the colours can run out of range.
  primary = clamp(primary, 0.0, 1.0);
#endif

  // Textures come before any discard, since their levels of detail need the neighbouring fragments.
  vec4 color = primary;
  APPLY_TEXTURES

#if CLIP_PLANES
  if (any(lessThan(min(clipDistances[0], clipDistances[1]), vec3(0)))) discard;
#endif
  float coverage = cover();
#if SHAPES || LINE_QUADS || SMOOTH_POINTS || SPRITES || POLYGON_STIPPLE
  if (coverage == 0.0) discard;
#endif

#if COLOR_INDEX
#if FOG
  color.r += (1.0 - fogFactor()) * fog[1].w;
#endif
  int index = int(floor(color.r + 0.5));
  // Antialiasing puts the coverage in the low four bits (3.2).
  if (ANTIALIASED) index = (index & ~15) | int(coverage * 15.0 + 0.5);
  color = vec4(index & 255, 0, 0, 255) / 255.0;
#else
#if COLOR_SUM && TWO_SIDE
  color.rgb = min(color.rgb + (gl_FrontFacing ? frontSecondary : backSecondary), 1.0);
#elif COLOR_SUM
  color.rgb = min(color.rgb + frontSecondary, 1.0);
#endif
#if FOG
  color.rgb = mix(fog[0].rgb, color.rgb, fogFactor());
#endif
  color.a *= coverage * fade();
#endif

#if ALPHA_TO_ONE
  color.a = 1.0;
#endif
#ifdef ALPHA_TEST
  if (!ALPHA_TEST(floor(color.a * 255.0 + 0.5), alphaReference.x)) discard;
#endif
#if LOGIC_OP
  color = applyLogicOp(color);
#elif BLEND_SOURCE
  color = blendSource;
#endif
#if SCALE_SOURCE
  color *= sourceScale;
#endif
#if OPAQUE
  color.a = max(color.a, leastAlpha.x);
#endif
#if COUNT
  color = vec4(1.0 / 255.0);
#endif
  pixel = color;
#if BOTH_BUFFERS
  otherPixel = color;
#endif
}
