// The passes that gl1x makes over a whole framebuffer for itself. One of them is defined.

in vec2 across;

uniform highp sampler2D source;
uniform vec4 values[3];

#if defined(ACCUMULATE) || defined(RETURN)
// The accumulation buffer is made of integers, since WebGL2 need not be able to draw into floats.
uniform highp isampler2D other;
#else
uniform highp sampler2D other;
#endif

#ifdef ACCUMULATE
out ivec4 pixel;
#else
out vec4 pixel;
#endif

void main() {
  ivec2 at = ivec2(gl_FragCoord.xy);
#if defined(COPY)
  pixel = texelFetch(source, at, 0);
#elif defined(STRETCH)
  // The size to stretch to. A source of that size is copied exactly.
  pixel = texture(source, gl_FragCoord.xy / values[0].xy);
  if (textureSize(source, 0) == ivec2(values[0].xy)) pixel = texelFetch(source, at, 0);
#elif defined(FILL)
  pixel = values[0];
#elif defined(SHOW_OPAQUE)
  pixel = vec4(texture(source, across).rgb, 1);
#elif defined(SHOW_PREMULTIPLIED)
  pixel = texture(source, across);
#elif defined(SHOW_STRAIGHT)
  pixel = texture(source, across);
  pixel.rgb /= max(pixel.a, 1.0 / 255.0);
#elif defined(SHOW_INDEXES)
  pixel = vec4(texelFetch(other, ivec2(texture(source, across).r * 255.0 + 0.5, 0), 0).rgb, 1);
#elif defined(DEPTH_BYTES)
  pixel = vec4((uvec4(floatBitsToUint(texelFetch(source, at, 0).r)) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
#elif defined(WRITE_DEPTH)
  gl_FragDepth = texelFetch(source, at, 0).r;
  pixel = vec4(0);
#elif defined(KEEP_BIT)
  if ((int(texelFetch(source, at, 0).r * 255.0 + 0.5) & int(values[0].x)) == 0) discard;
  pixel = vec4(0);
#elif defined(SUM_ROWS)
  // The box to sum; then where its sums start, and into how many parts each row is cut.
  ivec4 box = ivec4(values[0]);
  ivec2 place = at - ivec2(values[1].xy);
  int sum = 0, largest = 0;
  for (int x = place.y; x < box.z; x += int(values[1].z)) {
    int count = int(texelFetch(source, box.xy + ivec2(x, place.x), 0).r * 255.0 + 0.5);
    sum += count;
    largest = max(largest, count);
  }
  pixel = vec4((ivec3(sum) >> ivec3(0, 8, 16)) & 255, largest) / 255.0;
#elif defined(RETURN)
  pixel = vec4(texelFetch(other, at, 0)) / 32767.0 * values[0].x;
#elif defined(ACCUMULATE)
  // The factors for the old value and for the colour; the term to add; the box to change.
  ivec4 old = texelFetch(other, at, 0);
  vec4 sum = vec4(old) * values[0].x + (texelFetch(source, at, 0) * values[0].y + values[1]) * 32767.0;
  vec2 inBox = gl_FragCoord.xy - values[2].xy;
  bool inside = all(greaterThan(inBox, vec2(0))) && all(lessThan(inBox, values[2].zw));
  pixel = inside ? ivec4(floor(clamp(sum, -32767.0, 32767.0) + 0.5)) : old;
#endif
}
