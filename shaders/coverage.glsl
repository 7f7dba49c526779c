// How much of the pixel a primitive covers: 0 or 1 where it is aliased, and the exact area where it is smooth.
// A software GPU runs every branch at every pixel, so each antialiased kind has a program of its own.

#if POLYGON_STIPPLE
// Each row is two floats of 16 bits.
uniform vec4 polygonStipple[16];

float stipplePolygon() {
  ivec2 pixel = ivec2(gl_FragCoord.xy) & 31;
  int word = pixel.y * 2 + (pixel.x >> 4);
  return float((int(polygonStipple[word >> 2][word & 3]) >> (pixel.x & 15)) & 1);
}
#else
#define stipplePolygon() 1.0
#endif

#if SMOOTH_POINTS
// The other coordinate of the point on a circle. As a product, it keeps its precision where t is close to r.
vec2 onCircle(vec2 t, float r) {
  return sqrt(max((r - t) * (r + t), 0.0));
}

// The area that a disc at the origin shares with a box in the first quadrant: a rectangle, a trapezium, and the
// segment between the trapezium's slope and the arc. No part is a difference of large areas.
float discInQuadrant(vec2 low, vec2 high, float r) {
  vec2 x = clamp(onCircle(vec2(high.y, low.y), r), low.x, high.x);
  vec2 y = clamp(onCircle(x, r), low.y, high.y) - low.y;
  float u = min(length(vec2(x[1] - x[0], y[0] - y[1])) / (2.0 * r), 1.0), uu = u * u;
  float segment = u < 0.3 ? u * uu * (2.0 / 3.0 + uu * (0.2 + uu * 3.0 / 28.0)) : asin(u) - u * sqrt(1.0 - uu);
  return (x[0] - low.x) * (high.y - low.y) + (x[1] - x[0]) * (y[0] + y[1]) / 2.0 + r * r * segment;
}

// shapePlace is the centre and the radius.
float coverDisc() {
  vec2 offset = abs(gl_FragCoord.xy - shapePlace.xy), low = max(offset - 0.5, 0.0), high = offset + 0.5;
  float r = shapePlace.z;
  if (dot(low, low) >= r * r) return 0.0;
  if (dot(high, high) <= r * r) return 1.0;
  // A pixel that lies across an axis has that part folded over.
  vec2 folded = 0.5 - offset;
  float area = discInQuadrant(low, high, r);
  if (folded.x > 0.0) area += discInQuadrant(low, vec2(folded.x, high.y), r);
  if (folded.y > 0.0) area += discInQuadrant(low, vec2(high.x, folded.y), r);
  if (folded.x > 0.0 && folded.y > 0.0) area += discInQuadrant(low, folded, r);
  return clamp(area, 1e-9, 1.0);
}
#endif

#if SHAPES
// For a line, shapeStyle is the kind, the pattern with the repeat above it, the stipple counter, and the width.
float stippleLine(float along) {
  int style = int(shapeStyle.y);
  return float((style >> ((int(shapeStyle.z + along) / ((style >> 16) + 1)) & 15)) & 1);
}
#else
#define stippleLine(along) 1.0
#endif

#if SHAPES || LINE_QUADS
// shapePlace is the first pixel's centre on the major axis, where the lowest row of the line is on the minor axis
// there, the slope, and which way a tie falls.
float coverAliasedLine() {
  vec2 pixel = mix(gl_FragCoord.yx, gl_FragCoord.xy, bvec2(shapeStyle.x == LINE_ALONG_X_SHAPE));
  float along = pixel.x - shapePlace.x;
  float row = floor(pixel.y) - floor(shapePlace.y + along * shapePlace.z + shapePlace.w / 2048.0);
  return float(row >= 0.0) * float(row < shapeStyle.w) * stippleLine(abs(along) + 0.25);
}
#endif

#if SMOOTH_LINES || SMOOTH_POLYGONS
// An edge's part in the area that an anticlockwise polygon shares with the unit square: the area under it, signed.
float underEdge(vec2 a, vec2 b) {
  vec2 x = clamp(vec2(a.x, b.x), 0.0, 1.0);
  vec2 y = a.y + (x - a.x) * ((b.y - a.y) / (b.x - a.x));
  float low = min(y[0], y[1]), high = max(y[0], y[1]);
  vec2 inside = clamp(vec2(low, high), 0.0, 1.0);
  float middle = (inside[0] + inside[1]) / 2.0;
  float sloping = ((inside[1] - inside[0]) * middle + max(high - max(low, 1.0), 0.0)) / (high - low);
  return mix((x[0] - x[1]) * mix(middle, sloping, high - low > 1e-5), 0.0, x[0] == x[1]);
}

// What rounding leaves of edges that cancel is no coverage.
float settle(float area) {
  return step(1e-4, area) * min(area, 1.0);
}
#endif

#if SMOOTH_POINTS
#define cover coverDisc
#elif SMOOTH_LINES
// shapePlace is the start, and the vector from there to the end.
float cover() {
  float total = length(shapePlace.zw);
  vec2 start = shapePlace.xy - floor(gl_FragCoord.xy), direction = shapePlace.zw / total;
  float along = dot(0.5 - start, direction);
  float stipple = stippleLine(clamp(along, 0.0, max(total - 1e-3, 0.0)));
  if (MULTISAMPLE != 0) return stipple;
  // Only the part of the line near this pixel matters, and small coordinates keep their precision.
  vec2 from = start + direction * max(along - 2.0, 0.0), to = start + direction * min(along + 2.0, total);
  vec2 side = vec2(-direction.y, direction.x) * shapeStyle.w / 2.0;
  return stipple * settle(underEdge(from - side, to - side) + underEdge(to - side, to + side) +
    underEdge(to + side, from + side) + underEdge(from + side, from - side));
}
#elif SMOOTH_POLYGONS
// The polygon is cut into upright bands, and shapePlace is where the first starts, their width, and how many they are.
// From texel shapeStyle.w on, each band has the heights between which it is all covered, and where its edges are.
float cover() {
  vec2 origin = floor(gl_FragCoord.xy);
  int slot = int(shapeStyle.w), number = int(clamp((gl_FragCoord.x - shapePlace.x) / shapePlace.y, 0.0, shapePlace.z - 1.0));
  vec4 band = constantTexel(slot + number);
  bool covered = origin.y >= band.x && origin.y + 1.0 <= band.y;
  float area = float(covered);
  for (int i = int(band.z), end = covered ? 0 : int(band.w); i < end; i++) {
    vec4 edge = constantTexel(slot + i) - origin.xyxy;
    area += underEdge(edge.xy, edge.zw);
  }
  return stipplePolygon() * settle(area);
}
#elif LINE_QUADS
#define cover coverAliasedLine
#elif SHAPES
// shapePlace is the lower left corner and the words in a row. The words start at texel shapeStyle.w.
float coverBitmap() {
  ivec2 pixel = ivec2(gl_FragCoord.xy - shapePlace.xy);
  int word = pixel.y * int(shapePlace.z) + (pixel.x >> 4);
  return float((int(constantTexel(int(shapeStyle.w) + (word >> 2))[word & 3]) >> (pixel.x & 15)) & 1);
}

float cover() {
  float kind = shapeStyle.x;
  if (kind == LINE_ALONG_X_SHAPE || kind == LINE_ALONG_Y_SHAPE) return coverAliasedLine();
  return kind == BITMAP_SHAPE ? coverBitmap() : 1.0;
}
#elif SPRITES
float cover() {
  vec2 offset = gl_FragCoord.xy - shapePlace.xy;
  return float(all(greaterThanEqual(offset, -shapePlace.zz)) && all(lessThan(offset, shapePlace.zz)));
}
#else
#define cover stipplePolygon
#endif

#define ANTIALIASED (SMOOTH_POINTS + SMOOTH_LINES + SMOOTH_POLYGONS != 0)

// What a multisampled point's alpha is multiplied by when it is smaller than the threshold (3.3).
#if SHAPES
#define fade() (shapeStyle.x == POINT_SHAPE || shapeStyle.x == SMOOTH_POINT_SHAPE ? shapeStyle.y : 1.0)
#elif POINTS && MULTISAMPLE
#define fade() pointFade
#else
#define fade() 1.0
#endif
