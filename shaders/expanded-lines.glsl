// Culls and widens lines (OpenGL 1.5, 3.4 and 3.5.4). src/software/line-rasteriser.ts makes the same shapes on the CPU.
// It selects with mix() where it can, since a software GPU pays for each branch at each vertex.

const vec4 OUT_OF_VIEW = vec4(2, 2, 2, 1);

#if FACING
layout(location = CORNER_0_LOCATION) in vec4 corner0;
layout(location = CORNER_1_LOCATION) in vec4 corner1;
layout(location = CORNER_2_LOCATION) in vec4 corner2;
layout(location = CORNER_3_LOCATION) in vec4 corner3;
// Whether front faces are anticlockwise, whether they are culled, and whether back faces are.
uniform vec4 facing;

// All of a polygon's vertices work this out from the same numbers, so they agree.
bool facesBack() {
  vec3 a = (projection * eyeCoordinates(corner0)).xyw, b = (projection * eyeCoordinates(corner1)).xyw;
  vec3 c = (projection * eyeCoordinates(corner2)).xyw, d = (projection * eyeCoordinates(corner3)).xyw;
  vec2 one = c.xy / c.z - a.xy / a.z, other = d.xy / d.z - b.xy / b.z;
  // A corner behind the eye has no place on the screen, but the polygon's plane still has a side.
  bool inFront = min(min(a.z, b.z), min(c.z, d.z)) > 0.0;
  bool anticlockwise = inFront ? one.x * other.y > one.y * other.x : dot(a, cross(c - a, d - b)) > 0.0;
  return anticlockwise != (facing.x != 0.0);
}

#define culled(backwards) ((backwards ? facing.z : facing.y) != 0.0)
#else
#define facesBack() false
#define culled(backwards) false
#endif

// Gives the vertex the colours of one side alone, since the way that a line's own triangles face means nothing.
void transformSide(bool backwards) {
  transformVertex();
#if TWO_SIDE
  frontColor = backColor = backwards ? backColor : frontColor;
#endif
#if TWO_SIDE && COLOR_SUM
  frontSecondary = backSecondary = backwards ? backSecondary : frontSecondary;
#endif
}

#if !LINE_QUADS
void expandVertex() {
  bool backwards = facesBack();
  transformSide(backwards);
  if (culled(backwards)) gl_Position = OUT_OF_VIEW;
}
#else
layout(location = POSITION_LOCATION) in vec4 nearPosition;
layout(location = NORMAL_LOCATION) in vec3 nearNormal;
layout(location = COLOR_LOCATION) in vec4 nearColor;
layout(location = FAR_POSITION_LOCATION) in vec4 farPosition;
layout(location = FAR_NORMAL_LOCATION) in vec3 farNormal;
layout(location = FAR_COLOR_LOCATION) in vec4 farColor;
#if TEXTURE_MATRIX_COUNT
layout(location = TEX_COORD_LOCATION_0) in vec4 nearTexCoord;
layout(location = FAR_TEX_COORD_LOCATION) in vec4 farTexCoord;
#endif
#define lineWidth pointSize

uniform vec4 viewport;

struct End {
  vec4 clip, color, texCoord;
  vec3 secondary;
  float fog;
};

// Takes the vertex's own end of the segment, or the far one, through the vertex stages.
End transformEnd(bool far, bool backwards) {
  position = mix(nearPosition, farPosition, bvec4(far));
  normal = mix(nearNormal, farNormal, bvec3(far));
  color = mix(nearColor, farColor, bvec4(far));
#if TEXTURE_MATRIX_COUNT
  givenTexCoord0 = mix(nearTexCoord, farTexCoord, bvec4(far));
#endif
  transformSide(backwards);
  End end = End(gl_Position, frontColor, vec4(0), vec3(0), 0.0);
#if TEXTURE_MATRIX_COUNT
  end.texCoord = texCoord0;
#endif
#if COLOR_SUM
  end.secondary = frontSecondary;
#endif
#if FOG
  end.fog = fogDistance;
#endif
  return end;
}

// Gives the vertex the values that lie a share of the way from one end to the other, or past it.
void interpolate(End start, End end, float share, float sharePerPixel) {
  float colorShare = FLAT_SHADING != 0 ? 1.0 : share;
  frontColor = start.color + colorShare * (end.color - start.color);
#if COLOR_SUM
  frontSecondary = start.secondary + colorShare * (end.secondary - start.secondary);
#endif
#if TWO_SIDE
  backColor = frontColor;
#endif
#if TWO_SIDE && COLOR_SUM
  backSecondary = frontSecondary;
#endif
#if FOG
  fogDistance = start.fog + share * (end.fog - start.fog);
#endif
#if TEXTURE_MATRIX_COUNT
  vec4 change = end.texCoord - start.texCoord;
  texCoord0 = start.texCoord + share * change;
  // Lines often start on a pixel's centre and a texel's edge, and a GPU's rounding must not take the texel before.
  if (SMOOTH_LINES == 0) texCoord0 += abs(change) * sharePerPixel / 1024.0;
#endif
}

#define greatestOf(v) max(max(v.x, v.y), v.z)

// Moves an end along its segment until it is inside each plane of the view volume that it was outside, and returns the
// share of the way that it went. That is over 1 if the other end is outside one of them too.
float clipEnd(inout vec4 end, vec4 other) {
  vec3 low = end.w + end.xyz, high = end.w - end.xyz;
  vec3 pastLow = mix(vec3(-1), low / min(low - (other.w + other.xyz), -1e-30), lessThan(low, vec3(0)));
  vec3 pastHigh = mix(vec3(-1), high / min(high - (other.w - other.xyz), -1e-30), lessThan(high, vec3(0)));
  vec3 past = max(pastLow, pastHigh);
  float share = max(greatestOf(past), 0.0);
  end += share * (other - end);
  // Rounding must not leave a very long line short of the plane.
  end.xyz = mix(mix(end.xyz, -end.www, equal(pastLow, vec3(share))), end.www, equal(pastHigh, vec3(share)));
  return share;
}

vec2 snapToWindow(vec4 clip) {
  return floor((viewport.xy + viewport.zw * (clip.xy / clip.w * 0.5 + 0.5)) * 256.0 + 0.5) / 256.0;
}

// Each `placeCorner` describes the shape, and gives a corner's place in the window and its share of the way along the
// segment there. It returns false if the segment has no pixels.
#if SMOOTH_LINES
bool placeCorner(vec2 from, vec2 to, bool atEnd, float side, out vec2 place, out float along) {
  vec2 run = to - from;
  float total = length(run), width = lineWidth, margin = MULTISAMPLE != 0 ? 0.0 : 0.8;
  shapeStyle = vec4(SMOOTH_LINE_SHAPE, 0, 0, width);
  shapePlace = vec4(from, run);
  along = float(atEnd) + (atEnd ? margin : -margin) / total;
  place = from + along * run + side * (width / 2.0 + margin) / total * vec2(-run.y, run.x);
  return total > 0.0;
}
#else
vec2 majorFirst(vec2 point, bool steep) {
  return mix(point, point.yx, bvec2(steep));
}

// Along the major axis, the first pixel whose diamond a line leaves after passing a point. The nudge settles ties.
float firstPixelAfter(vec2 point, vec2 nudge, float direction) {
  vec2 nudged = fract(point) - nudge, offset = fract(nudged) - 0.5;
  float pixel = floor(point.x) + floor(nudged.x);
  bool inDiamond = all(lessThan(vec2(offset.x, abs(offset.x) + abs(offset.y)), vec2(0.499, 0.5)));
  return pixel + direction * float(!inDiamond) * step(0.0, offset.x * direction);
}

bool placeCorner(vec2 from, vec2 to, bool atEnd, float side, out vec2 place, out float along) {
  // From here on, x is the major axis.
  bool steep = abs(to.x - from.x) < abs(to.y - from.y);
  vec2 nudge = vec2(1.0 / 8192.0, 1.0 / 1048576.0);
  from = majorFirst(from, steep), to = majorFirst(to, steep), nudge = majorFirst(nudge, steep);
  float run = to.x - from.x, slope = (to.y - from.y) / run, direction = sign(run), width = floor(lineWidth + 0.5);
  float first = firstPixelAfter(from, nudge, direction), stop = firstPixelAfter(to, nudge, direction);
  shapeStyle = vec4(steep ? LINE_ALONG_Y_SHAPE : LINE_ALONG_X_SHAPE, 0, 0, width);
  float lowestRow = from.y + slope * (first + 0.5 - from.x) - (width - 1.0) / 2.0;
  shapePlace = vec4(first + 0.5, lowestRow, slope, any(bvec2(steep, slope <= 0.0)) ? -1 : 1);
  float edge = (atEnd ? stop : first) + (1.0 - direction) / 2.0;
  along = (edge - from.x) / run;
  place = majorFirst(vec2(edge, from.y + slope * (edge - from.x) + side * (width / 2.0 + 0.25)), steep);
  return (stop - first) * direction > 0.0;
}
#endif

// Turns a share of the way along a segment on the screen into one in clip coordinates, given 1 / w at its ends.
float correctPerspective(float along, float near, float far) {
  float inverseW = near + along * (far - near);
  // Close to the vanishing point there is nothing to extrapolate to.
  return mix(clamp(along, 0.0, 1.0), along * far / inverseW, inverseW > min(near, far) / 2.0);
}

void expandVertex() {
  bool backwards = facesBack();
  // The corners run round the quad, starting with the two at the segment's start.
  int corner = gl_VertexID & 3;
  bool atEnd = corner >= 2;
  End start = transformEnd(atEnd, backwards), end = transformEnd(!atEnd, backwards);

  vec4 from = start.clip, to = end.clip;
  float skipped = clipEnd(from, end.clip), kept = 1.0 - skipped - clipEnd(to, start.clip);
  vec2 windowFrom = snapToWindow(from), windowTo = snapToWindow(to), size = abs(windowTo - windowFrom), place;
  float along, side = float((corner + 1) & 2) - 1.0;
  bool drawn = placeCorner(windowFrom, windowTo, atEnd, side, place, along);
  float share = correctPerspective(along, 1.0 / from.w, 1.0 / to.w);
  interpolate(start, end, skipped + share * kept, kept / max(size.x, size.y));
  vec4 clip = from + share * (to - from);
  gl_Position = vec4((place * windowToDevice.xy + windowToDevice.zw) * clip.w, clamp(clip.z, -clip.w, clip.w), clip.w);
  gl_Position = mix(OUT_OF_VIEW, gl_Position, bvec4(all(bvec3(drawn, kept >= 0.0, !culled(backwards)))));
}
#endif
