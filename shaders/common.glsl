// What both stages share. src/backend/webgl/shader-source.ts puts the features before this, as #defines.

uniform highp sampler2D palette;

vec4 paletteTexel(int index) {
  return texelFetch(palette, ivec2(index & 1023, index >> 10), 0);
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
#if TEXTURE_VARIES || BLEND_VARIES
// The primitive's place in its family, plus FAMILY_SIZE if it is not to be blended.
flat VARYING int member;
#endif
#if SHAPES
flat VARYING vec4 shapeStyle;
#endif
#if SHAPES || SMOOTH_POINTS || SPRITES
flat VARYING vec4 shapePlace;
#endif
