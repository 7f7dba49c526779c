// One unit's texture lookup (OpenGL 1.5, 3.8.7 to 3.8.14). The unit's number takes the place of each dollar sign.
in vec4 texCoord$;
uniform highp SAMPLER_$ image$;
uniform vec4 environmentColor$, lodBias$;
// The border's colour; the limits of the level of detail, and the last level; the size.
uniform vec4 filtering$[3];

vec4 coordinates$() {
#if SPRITE_COORDS_$
  vec2 offset = (gl_FragCoord.xy - shapePlace.xy) / (2.0 * shapePlace.z);
  return vec4(0.5 + offset.x, SPRITE_UPPER_LEFT != 0 ? 0.5 - offset.y : 0.5 + offset.y, 0, 1);
#else
  return texCoord$;
#endif
}

#if TEXTURE_VARIES
uniform highp sampler2D choices[FAMILY_SIZE];

// Only a constant can index an array of samplers.
#define CHOICE(place) case place: return textureLod(choices[place], s, 0.0);
vec4 lookUp$() {
  vec4 coord = coordinates$();
  vec2 s = coord.xy / coord.w;
  switch (member & (FAMILY_SIZE - 1)) { EACH_CHOICE }
  return vec4(0);
}
#elif CUBE_$
vec4 lookUp$() {
  return texture(image$, coordinates$().xyz, lodBias$.x);
}
#elif !FILTER_IN_SHADER_$
vec4 lookUp$() {
  vec4 coord = coordinates$();
  vec3 s = coord.xyz / coord.w;
#if DIMENSIONS_$ == 3
  return texture(image$, s, lodBias$.x);
#else
  return texture(image$, vec2(s.x, DIMENSIONS_$ == 2 ? s.y : 0.5), lodBias$.x);
#endif
}
#else
// WebGL has no borders and cannot filter floats, so these textures are read a texel at a time.
const ivec3 axes$ = ivec3(1, DIMENSIONS_$ > 1, DIMENSIONS_$ > 2);

ivec3 levelSize$(int level) {
  return max(ivec3(filtering$[2].xyz) >> level, 1);
}

vec4 fetch$(ivec3 texel, int level, float reference) {
  ivec3 size = levelSize$(level);
#if BORDER_$
  // The levels of a texture with a border lie one after another, in rows as long as the GPU allows.
  size += 2 * axes$;
  texel += axes$;
  int at = (texel.z * size.y + texel.y) * size.x + texel.x, width = textureSize(image$, 0).x;
  for (int i = 0; i < level; i++) {
    ivec3 above = levelSize$(i) + 2 * axes$;
    at += above.x * above.y * above.z;
  }
  vec4 value = texelFetch(image$, ivec2(at % width, at / width), 0);
#else
  ivec3 inside = clamp(texel, ivec3(0), size - 1);
#if DIMENSIONS_$ == 3
  vec4 value = texelFetch(image$, inside, level);
#else
  vec4 value = texelFetch(image$, inside.xy, level);
#endif
  if (inside != texel) value = filtering$[0];
#endif
#ifdef COMPARE_$
  value = vec4(COMPARE_$(reference, value.r));
#endif
  return value;
}

vec4 filterLevel$(vec3 s, int level, bool linear) {
  ivec3 size = levelSize$(level), low = ivec3(0), high = ivec3(0);
  vec3 share = vec3(0);
  for (int i = 0; i < DIMENSIONS_$; i++) {
    float u = wrapCoordinate(s[i], WRAP_$[i], size[i]) - (linear ? 0.5 : 0.0);
    low[i] = wrapTexel(int(floor(u)), WRAP_$[i], size[i], linear);
    high[i] = wrapTexel(int(floor(u)) + 1, WRAP_$[i], size[i], linear);
    share[i] = fract(u);
  }
  float reference = clamp(s.z, 0.0, 1.0);
  if (!linear) return fetch$(low, level, reference);
  vec4 sum = vec4(0);
  for (int i = 0; i < 1 << DIMENSIONS_$; i++) {
    ivec3 corner = (ivec3(i) >> ivec3(0, 1, 2)) & 1;
    vec3 weights = mix(1.0 - share, share, vec3(corner));
    sum += weights.x * weights.y * weights.z * fetch$(low + (high - low) * corner, level, reference);
  }
  return sum;
}

vec4 lookUp$() {
  vec4 coord = coordinates$(), detail = filtering$[1];
  vec3 s = coord.xyz / coord.w, texels = s * filtering$[2].xyz * vec3(axes$);
  float scale = max(max(length(dFdx(texels)), length(dFdy(texels))), 1e-30);
  float lod = min(max(log2(scale) + lodBias$.x, detail.x), detail.y);
  bool linear = (lod > 0.0 ? LINEAR_MIN_$ : LINEAR_MAG_$) != 0;
  lod = clamp(lod, 0.0, detail.z);
#if BLEND_LEVELS_$
  return mix(filterLevel$(s, int(lod), linear), filterLevel$(s, int(ceil(lod)), linear), fract(lod));
#else
  return filterLevel$(s, int(ceil(lod + 0.5)) - 1, linear);
#endif
}
#endif
