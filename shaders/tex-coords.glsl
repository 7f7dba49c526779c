// One unit's texture coordinates (OpenGL 1.5, 2.11.4). The unit's number takes the place of each dollar sign.
#if LINE_QUADS
vec4 givenTexCoord$;
#else
layout(location = TEX_COORD_LOCATION_$) in vec4 givenTexCoord$;
#endif
out vec4 texCoord$;
// The object planes of s, t, r and q, then their eye planes.
uniform vec4 planes$[8];

void writeTexCoord$() {
  vec4 coord = givenTexCoord$;
#ifdef GENERATE_$
  vec3 reflection = reflect(unit(eye.xyz), eyeNormal);
  vec2 sphere = unit(reflection + vec3(0, 0, 1)).xy / 2.0 + 0.5;
  GENERATE_$
#endif
#if TEXTURE_MATRIX_COUNT
  coord *= textureMatrix($);
#endif
  texCoord$ = coord;
}
