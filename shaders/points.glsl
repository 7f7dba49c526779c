// Places a point by GL's rules (OpenGL 1.5, 3.3), which WebGL leaves to each GPU.

uniform vec4 viewport;
// The three attenuation factors; then the least size, the greatest, and the threshold of fading.
uniform vec4 pointParameters[2];

void placePoint() {
  vec4 clip = gl_Position;
  float size = pointSize;
#if ATTENUATE
  float range = length(eye.w == 0.0 ? eye.xyz : eye.xyz / eye.w);
  size *= inversesqrt(max(dot(pointParameters[0].xyz, vec3(1, range, range * range)), 1e-36));
#endif
  size = min(max(size, pointParameters[1].x), pointParameters[1].y);
#if MULTISAMPLE
  float threshold = pointParameters[1].z;
  pointFade = size < threshold ? size * size / (threshold * threshold) : 1.0;
  size = max(size, threshold);
#endif
  size = clamp(size, SPRITES != 0 ? 1.0 : SMOOTH_SIZE_STEP, MAX_POINT_SIZE);

  // Without this rounding, the error of the matrices would put a point at whole coordinates in the pixel before.
  vec2 centre = viewport.xy + viewport.zw * (clip.xy / clip.w * 0.5 + 0.5);
  centre = floor(centre * 256.0 + 0.5) / 256.0;
#if SPRITES || SMOOTH_POINTS
  shapePlace = vec4(centre, size / 2.0, 0);
  // A whole number of pixels that surely holds the point; the fragments decide which of them it has.
  float side = ceil(size) + 1.0;
#else
  // A size halfway between two whole ones takes the smaller, as it does in Mesa.
  float side = max(1.0, ceil(size - 0.5));
#endif
  float odd = float(int(side) & 1);
  centre = floor(centre + 0.5 - 0.5 * odd) + 0.5 * odd;

  bool inside = all(lessThanEqual(abs(clip.xyz), clip.www)) && clip.w > 0.0;
  gl_Position = inside ? vec4(centre * windowToDevice.xy + windowToDevice.zw, clip.z / clip.w, 1) : vec4(2, 2, 2, 1);
  gl_PointSize = side;
}
