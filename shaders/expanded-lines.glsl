// Culls and widens lines (OpenGL 1.5, 3.4 and 3.5.4). src/software/line-rasteriser.ts makes the same shapes on the CPU.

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
void main() {
  readSlot();
  bool backwards = facesBack();
  transformSide(backwards);
  if (culled(backwards)) gl_Position = OUT_OF_VIEW;
}
#else
layout(location = POSITION_LOCATION) in vec4 startPosition;
layout(location = NORMAL_LOCATION) in vec3 startNormal;
layout(location = COLOR_LOCATION) in vec4 startColor;
layout(location = END_POSITION_LOCATION) in vec4 endPosition;
layout(location = END_NORMAL_LOCATION) in vec3 endNormal;
layout(location = END_COLOR_LOCATION) in vec4 endColor;

uniform vec4 viewport;
// The width, and whether the end has a normal of its own, and a colour.
uniform vec4 lineParameters;

struct End {
  vec4 clip, color;
  vec3 secondary;
  float fog;
};

End transformEnd(vec4 givenPosition, vec3 givenNormal, vec4 givenColor, bool backwards) {
  position = givenPosition, normal = givenNormal, color = givenColor;
  transformSide(backwards);
  End end = End(gl_Position, frontColor, vec3(0), 0.0);
#if COLOR_SUM
  end.secondary = frontSecondary;
#endif
#if FOG
  end.fog = fogDistance;
#endif
  return end;
}

// Gives the vertex the values that lie a share of the way from one end to the other, or past it.
void interpolate(End start, End end, float share) {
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
}

// Narrows a span of shares to what is inside three planes, given the ends' distances from them.
vec2 clipSpan(vec2 span, vec3 start, vec3 end) {
  vec3 crossing = start / (start - end);
  bvec3 startOutside = lessThan(start, vec3(0)), endOutside = lessThan(end, vec3(0));
  vec3 enter = mix(vec3(0), crossing, startOutside), leave = mix(vec3(1), crossing, endOutside);
  if (any(lessThan(max(start, end), vec3(0)))) return vec2(1, 0);
  return vec2(max(max(span.x, enter.x), max(enter.y, enter.z)), min(min(span.y, leave.x), min(leave.y, leave.z)));
}

vec2 snapToWindow(vec4 clip) {
  return floor((viewport.xy + viewport.zw * (clip.xy / clip.w * 0.5 + 0.5)) * 256.0 + 0.5) / 256.0;
}

// Each `placeCorner` describes the shape, and gives a corner's place in the window and its share of the way along the
// segment there. It returns false if the segment has no pixels.
#if SMOOTH_LINES
bool placeCorner(vec2 from, vec2 to, bool atEnd, float side, out vec2 place, out float along) {
  vec2 run = to - from;
  float total = length(run), width = lineParameters.x, margin = MULTISAMPLE != 0 ? 0.0 : 0.8;
  shapeStyle = vec4(SMOOTH_LINE_SHAPE, 0, 0, width);
  shapePlace = vec4(from, run);
  along = atEnd ? 1.0 + margin / total : -margin / total;
  place = from + along * run + side * (width / 2.0 + margin) / total * vec2(-run.y, run.x);
  return total > 0.0;
}
#else
// Along the major axis, the first pixel whose diamond a line leaves after passing a point. The nudge settles ties.
float firstPixelAfter(vec2 point, vec2 nudge, float direction) {
  vec2 nudged = fract(point) - nudge, offset = fract(nudged) - 0.5;
  float pixel = floor(point.x) + floor(nudged.x);
  bool inDiamond = offset.x < 0.499 && abs(offset.x) + abs(offset.y) < 0.5;
  return inDiamond || offset.x * direction < 0.0 ? pixel : pixel + direction;
}

bool placeCorner(vec2 from, vec2 to, bool atEnd, float side, out vec2 place, out float along) {
  // From here on, x is the major axis.
  bool steep = abs(to.x - from.x) < abs(to.y - from.y);
  vec2 nudge = vec2(1.0 / 8192.0, 1.0 / 1048576.0);
  if (steep) from = from.yx, to = to.yx, nudge = nudge.yx;
  float run = to.x - from.x, slope = (to.y - from.y) / run, direction = sign(run), width = floor(lineParameters.x + 0.5);
  float first = firstPixelAfter(from, nudge, direction), stop = firstPixelAfter(to, nudge, direction);
  shapeStyle = vec4(steep ? LINE_ALONG_Y_SHAPE : LINE_ALONG_X_SHAPE, 0, 0, width);
  float lowestRow = from.y + slope * (first + 0.5 - from.x) - (width - 1.0) / 2.0;
  shapePlace = vec4(first + 0.5, lowestRow, slope, steep || slope <= 0.0 ? -1 : 1);
  float edge = (atEnd ? stop : first) + (1.0 - direction) / 2.0;
  along = (edge - from.x) / run;
  place = vec2(edge, from.y + slope * (edge - from.x) + side * (width / 2.0 + 0.25));
  if (steep) place = place.yx;
  return (stop - first) * direction > 0.0;
}
#endif

// Turns a share of the way along a segment on the screen into one in clip coordinates, given 1 / w at its ends.
float correctPerspective(float along, float near, float far) {
  float inverseW = near + along * (far - near);
  // Close to the vanishing point there is nothing to extrapolate to.
  return inverseW > min(near, far) / 2.0 ? along * far / inverseW : clamp(along, 0.0, 1.0);
}

void main() {
  readSlot();
  bool backwards = facesBack();
  End start = transformEnd(startPosition, startNormal, startColor, backwards);
  End end = transformEnd(
    endPosition, lineParameters.y != 0.0 ? endNormal : startNormal, lineParameters.z != 0.0 ? endColor : startColor, backwards);

  vec4 a = start.clip, b = end.clip;
  vec2 span = clipSpan(clipSpan(vec2(0, 1), a.w + a.xyz, b.w + b.xyz), a.w - a.xyz, b.w - b.xyz);
  vec4 from = a + span.x * (b - a), to = b + (1.0 - span.y) * (a - b);

  // The corners run round the quad, starting with the two at the segment's start.
  int corner = gl_VertexID & 3;
  vec2 place;
  float along, side = corner == 0 || corner == 3 ? -1.0 : 1.0;
  bool drawn = placeCorner(snapToWindow(from), snapToWindow(to), corner >= 2, side, place, along);
  float share = correctPerspective(along, 1.0 / from.w, 1.0 / to.w);
  interpolate(start, end, span.x + share * (span.y - span.x));
  vec4 clip = from + share * (to - from);
  gl_Position = vec4((place * windowToDevice.xy + windowToDevice.zw) * clip.w, clamp(clip.z, -clip.w, clip.w), clip.w);
  if (!drawn || !(span.x < span.y) || culled(backwards)) gl_Position = OUT_OF_VIEW;
}
#endif
