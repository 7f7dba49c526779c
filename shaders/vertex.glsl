// The vertex stages (OpenGL 1.5, 2.11). src/software/transform.ts is the same on the CPU.

uniform mat4 projection;
uniform vec4 clipPlanes[6];

// The inverse transpose is the cofactors over the determinant, which is cheaper to work out than to fetch.
vec3 transformNormal(vec3 x, vec3 y, vec3 z) {
  mat3 cofactors = mat3(cross(y, z), cross(z, x), cross(x, y));
  float determinant = dot(x, cofactors[0]);
#if RESCALE
  determinant = sign(determinant) * length(vec3(cofactors[0].z, cofactors[1].z, cofactors[2].z));
#endif
  // A matrix with no inverse leaves normals alone, as it does in Mesa.
  vec3 result = determinant == 0.0 ? normal : normal * cofactors / determinant;
  return NORMALIZE != 0 ? unit(result) : result;
}

void main() {
  vec4 x = slotTexel(0), y = slotTexel(1), z = slotTexel(2);
  eye = vec4(dot(x, position), dot(y, position), dot(z, position), position.w);
#if PROJECTIVE
  eye.w = dot(slotTexel(3), position);
#endif
  gl_Position = projection * eye;
#if NORMALS
  eyeNormal = transformNormal(x.xyz, y.xyz, z.xyz);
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
  // Like Mesa, it takes |z| at each vertex for the distance from the eye (3.10).
  fogDistance = FOG_COORDS != 0 ? fogCoord : abs(eye.z);
#endif
#if CLIP_PLANES
  clipDistances[0] = eye * mat3x4(clipPlanes[0], clipPlanes[1], clipPlanes[2]);
  clipDistances[1] = eye * mat3x4(clipPlanes[3], clipPlanes[4], clipPlanes[5]);
#endif
#if TEXTURE_VARIES || BLEND_VARIES
  member = int(fract(slot) * float(2 * FAMILY_SIZE));
#endif
#if POINTS
  placePoint();
#endif
}
