// One unit's texture lookup (OpenGL 1.5, 3.8.7 to 3.8.14). The unit's number takes the place of each dollar sign.
in vec4 texCoord$;
uniform highp SAMPLER_$ image$;
uniform vec4 environmentColor$, lodBias$;
// The border's colour. The limits of the level of detail, the last level, and whether levels are blended. The size of
// an image with a border, and whether minifying is linear. The least share of the image's own texels along each axis,
// and whether magnifying is linear.
uniform vec4 filtering$[4];

vec4 coordinates$() {
#if SPRITE_COORDS_$
  vec2 offset = (gl_FragCoord.xy - shapePlace.xy) / (2.0 * shapePlace.z);
  return vec4(0.5 + offset.x, SPRITE_UPPER_LEFT != 0 ? 0.5 - offset.y : 0.5 + offset.y, 0, 1);
#else
  return texCoord$;
#endif
}

#if EDGES_$ || FILTER_IN_SHADER_$
const ivec3 axes$ = ivec3(1, DIMENSIONS_$ > 1, DIMENSIONS_$ > 2);

ivec3 baseSize$() {
#if BORDER_$
  return ivec3(filtering$[2].xyz);
#elif DIMENSIONS_$ == 3
  return textureSize(image$, 0);
#else
  return ivec3(textureSize(image$, 0), 1);
#endif
}

ivec3 levelSize$(int level) {
  return max(baseSize$() >> level, 1);
}

// The level of detail, within the levels that there are, and whether the filter for it is linear.
float detail$(vec3 s, out bool linear) {
  vec3 texels = s * vec3(baseSize$() * axes$), alongX = dFdx(texels), alongY = dFdy(texels);
  float lod = 0.5 * log2(max(max(dot(alongX, alongX), dot(alongY, alongY)), 1e-30));
#if BIASED_$
  lod += lodBias$.x;
#endif
  lod = min(max(lod, filtering$[1].x), filtering$[1].y);
  linear = (lod > 0.0 ? filtering$[2].w : filtering$[3].w) != 0.0;
  return clamp(lod, 0.0, filtering$[1].z);
}
#endif

#if CUBE_$
vec4 lookUp$() {
  return texture(image$, coordinates$().xyz, BIASED_$ != 0 ? lodBias$.x : 0.0);
}
#elif !FILTER_IN_SHADER_$
// The coordinates that the sampler takes. A shadow sampler's third is the depth to compare with.
#if DIMENSIONS_$ == 3
#define PLACE_$(s) s
#elif SHADOW_$
#define PLACE_$(s) vec3(s.x, DIMENSIONS_$ == 2 ? s.y : 0.5, clamp(s.z, 0.0, 1.0))
#else
#define PLACE_$(s) vec2(s.x, DIMENSIONS_$ == 2 ? s.y : 0.5)
#endif

#if EDGES_$
// The share of a level's own texels in a sample. The GPU clamps to the edge, so it gave them the border's share too.
float ownShare$(vec3 s, vec3 size, bool linear) {
  vec3 shares = clamp(min(s, 1.0 - s) * size + 0.5, filtering$[3].xyz, vec3(1));
  if (!linear) shares = max(step(0.0, s) - step(1.0, s), ceil(filtering$[3].xyz));
  return shares.x * (DIMENSIONS_$ > 1 ? shares.y : 1.0) * (DIMENSIONS_$ > 2 ? shares.z : 1.0);
}

vec4 withBorder$(vec4 texel, vec3 s) {
#if SHADOW_$
  vec4 border = vec4(COMPARE_$(clamp(s.z, 0.0, 1.0), filtering$[0].r));
#else
  vec4 border = filtering$[0];
#endif
#if EDGES_BY_DETAIL_$
  bool linear;
  float lod = detail$(s, linear);
  bool blends = filtering$[1].w != 0.0;
  float level = blends ? floor(lod) : ceil(lod - 0.5);
  vec3 size = vec3(levelSize$(int(level)));
  float share = ownShare$(s, size, linear);
  // The coarser of two blended levels reaches further into the border. Only near an edge must it be sampled by itself.
  float excess = blends ? (lod - level) * (ownShare$(s, max(floor(size * 0.5), 1.0), linear) - share) : 0.0;
  texel = mix(border, texel, share);
  if (excess != 0.0) texel += excess * (vec4(textureLod(image$, PLACE_$(s), level + 1.0)) - border);
  return texel;
#else
  return mix(border, texel, ownShare$(s, vec3(baseSize$()), true));
#endif
}
#endif

vec4 lookUp$() {
  vec4 coord = coordinates$();
  vec3 s = coord.xyz / coord.w;
#if BIASED_$
  vec4 texel = vec4(texture(image$, PLACE_$(s), lodBias$.x));
#else
  vec4 texel = vec4(texture(image$, PLACE_$(s)));
#endif
#if EDGES_$
  texel = withBorder$(texel, s);
#endif
  return texel;
}
#else
// WebGL has no images with borders and cannot filter depths, so these textures are read a texel at a time.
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
  vec4 coord = coordinates$();
  vec3 s = coord.xyz / coord.w;
  bool linear;
  float lod = detail$(s, linear);
#if BLEND_LEVELS_$
  return mix(filterLevel$(s, int(lod), linear), filterLevel$(s, int(ceil(lod)), linear), fract(lod));
#else
  return filterLevel$(s, int(ceil(lod + 0.5)) - 1, linear);
#endif
}
#endif
