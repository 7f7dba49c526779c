// The vertex stages (OpenGL 1.5, 2.11). src/software/transform.ts is the same on the CPU.

uniform mat4 projection;
uniform vec4 modelview[4];
uniform vec4 clipPlanes[MAX_CLIP_PLANES];

// The rows of the modelview matrix.
vec4 rowX, rowY, rowZ, rowW;
mat3 cofactors;
float normalDivisor;

// The inverse transpose is the cofactors over the determinant, which is cheaper to work out than to fetch.
void prepareNormals(vec3 x, vec3 y, vec3 z) {
  cofactors = mat3(cross(y, z), cross(z, x), cross(x, y));
  normalDivisor = dot(x, cofactors[0]);
#if RESCALE
  normalDivisor = sign(normalDivisor) * length(vec3(cofactors[0].z, cofactors[1].z, cofactors[2].z));
#endif
}

vec3 transformNormal() {
  // A matrix with no inverse leaves normals alone, as it does in Mesa.
  vec3 result = mix(normal * cofactors / normalDivisor, normal, bvec3(normalDivisor == 0.0));
  return NORMALIZE != 0 ? unit(result) : result;
}

void readSlot() {
  links = ivec4(0);
  if (has(ANY_VARIES)) links = ivec4(constantTexel(int(slot)));
  rowX = modelview[0], rowY = modelview[1], rowZ = modelview[2], rowW = vec4(0, 0, 0, 1);
  if (has(PROJECTIVE)) rowW = modelview[3];
  if (has(MATRIX_VARIES)) {
    rowX = linked(MATRIX_LINK, 0);
    rowY = linked(MATRIX_LINK, 1);
    rowZ = linked(MATRIX_LINK, 2);
    if (has(PROJECTIVE)) rowW = linked(MATRIX_LINK, 3);
  }
#if NORMALS
  prepareNormals(rowX.xyz, rowY.xyz, rowZ.xyz);
#endif
}

vec4 eyeCoordinates(vec4 point) {
  return vec4(dot(rowX, point), dot(rowY, point), dot(rowZ, point), dot(rowW, point));
}

void transformVertex() {
  eye = eyeCoordinates(position);
  gl_Position = projection * eye;
#if NORMALS
  eyeNormal = transformNormal();
#endif

#if LIGHTING
  light();
#elif COLOR_INDEX
  frontColor = vec4(colorIndex, 0, 0, 1);
#else
  frontColor = clamp(color, 0.0, 1.0);
#if COLOR_SUM
  frontSecondary = clamp(secondaryColor, 0.0, 1.0);
#endif
#endif

  WRITE_TEX_COORDS
#if FOG
  // Like Mesa, it takes |z| at each vertex for the distance from the eye (3.10), unless the hint is GL_NICEST.
  fogDistance = FOG_COORDS != 0 ? fogCoord : FOG_PER_FRAGMENT != 0 ? eye.z : abs(eye.z);
#endif
#if CLIP_PLANES
  clipDistances[0] = eye * mat3x4(clipPlanes[0], clipPlanes[1], clipPlanes[2]);
  clipDistances[1] = eye * mat3x4(clipPlanes[3], clipPlanes[4], clipPlanes[5]);
#endif
#if POINTS
  placePoint();
#endif
}

#if LINE_QUADS || FACING
// It is in expanded-lines.glsl.
void expandVertex();
#endif

void main() {
  readSlot();
#if LINE_QUADS || FACING
  expandVertex();
#else
  transformVertex();
#endif
}
