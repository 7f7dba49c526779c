// The locations are the attributes' numbers in src/util/attributes.ts. The slot takes the edge flag's.
layout(location = 0) in vec4 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;
layout(location = 3) in float pointSize;
layout(location = 4) in vec3 secondaryColor;
layout(location = 5) in float fogCoord;
layout(location = 6) in float colorIndex;
layout(location = 7) in float slot;

// Passes drawn over each other must get the same depths, whatever else their shaders do.
invariant gl_Position;

// The scale and offset from window coordinates to those of WebGL's viewport, for points and shapes.
uniform vec4 windowToDevice;

#if !SHAPES
// The batch's first slot. FETCHED has a bit for each texel that differs in a later one.
uniform vec4 firstSlot[SLOT_TEXELS];
#define slotTexel(k) (((FETCHED >> (k)) & 1) != 0 ? paletteTexel(int(slot) + (k)) : firstSlot[k])

vec4 eye;
vec3 eyeNormal;
#endif
