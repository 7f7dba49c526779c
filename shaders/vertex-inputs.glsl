#if LINE_QUADS
// expanded-lines.glsl gives them the values of each end in turn.
vec4 position, color;
vec3 normal;
#else
layout(location = POSITION_LOCATION) in vec4 position;
layout(location = NORMAL_LOCATION) in vec3 normal;
layout(location = COLOR_LOCATION) in vec4 color;
layout(location = SECONDARY_COLOR_LOCATION) in vec3 secondaryColor;
#endif
layout(location = POINT_SIZE_LOCATION) in float pointSize;
layout(location = FOG_COORD_LOCATION) in float fogCoord;
layout(location = COLOR_INDEX_LOCATION) in float colorIndex;
layout(location = SLOT_LOCATION) in float slot;

// Passes drawn over each other must get the same depths, whatever else their shaders do.
invariant gl_Position;

// The scale and offset from window coordinates to those of WebGL's viewport, for points and shapes.
uniform vec4 windowToDevice;

#if !SHAPES
// src/backend/slot.ts lays out the constants. Uniforms hold the draw's first, and what varies is fetched in their place.
uniform int slotFlags;
#define has(flag) ((POSSIBLE_FLAGS & flag) != 0 && (slotFlags & flag) != 0)
ivec4 links;
#define linked(link, k) constantTexel(links[link] + (k))

vec4 eye;
vec3 eyeNormal;
#endif

#if TEXTURE_MATRIX_COUNT
uniform vec4 textureMatrices[4 * TEXTURE_MATRIX_COUNT];

// The rows of a unit's matrix, as columns.
mat4 textureMatrix(int unit) {
  int k = 4 * unit;
  if (has(TEXTURE_MATRICES_VARY)) {
    return mat4(
      linked(TEXTURE_MATRICES_LINK, k), linked(TEXTURE_MATRICES_LINK, k + 1),
      linked(TEXTURE_MATRICES_LINK, k + 2), linked(TEXTURE_MATRICES_LINK, k + 3));
  }
  return mat4(textureMatrices[k], textureMatrices[k + 1], textureMatrices[k + 2], textureMatrices[k + 3]);
}
#endif
