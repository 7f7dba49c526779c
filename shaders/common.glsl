// What both stages share. src/backend/webgl/shader-source.ts puts the features before this, as #defines.

uniform highp sampler2D constants;

vec4 constantTexel(int index) {
  return texelFetch(constants, ivec2(index & (CONSTANTS_WIDTH - 1), index >> CONSTANTS_WIDTH_BITS), 0);
}

// A zero vector stays zero, where normalize() would give NaN.
vec3 unit(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-36));
}

SHADING VARYING vec4 frontColor;
#if TWO_SIDE
SHADING VARYING vec4 backColor;
#endif
#if COLOR_SUM
SHADING VARYING vec3 frontSecondary;
#endif
#if COLOR_SUM && TWO_SIDE
SHADING VARYING vec3 backSecondary;
#endif
#if FOG
VARYING float fogDistance;
#endif
#if CLIP_PLANES
VARYING vec3 clipDistances[2];
#endif
#if POINTS && MULTISAMPLE
flat VARYING float pointFade;
#endif
#if SHAPES || LINE_QUADS
flat VARYING vec4 shapeStyle;
#endif
#if SHAPES || LINE_QUADS || SMOOTH_POINTS || SPRITES
flat VARYING vec4 shapePlace;
#endif
