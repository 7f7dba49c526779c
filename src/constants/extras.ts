// Constants from outside OpenGL 1.0 to 1.5.

// Point sprites, under their OpenGL 2.0 names.
export const GL_POINT_SPRITE = 0x8861;
export const GL_COORD_REPLACE = 0x8862;
export const GL_POINT_SPRITE_COORD_ORIGIN = 0x8ca0;
export const GL_LOWER_LEFT = 0x8ca1;
export const GL_UPPER_LEFT = 0x8ca2;

/** Named in SGI's glPointSize page, but never given a number. This one is far above any in Khronos's registry. */
export const GL_ALIASED_POINT_SIZE_GRANULARITY = 0x7f1a0b13;
