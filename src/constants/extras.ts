// The constants that Khronos's registry lacks.

/** EXT_texture_edge_clamp's name for `GL_CLAMP_TO_EDGE`. */
export const GL_CLAMP_TO_EDGE_EXT = 0x812f;

/** Named in SGI's glPointSize page, but never given a number. This one is far above any in Khronos's registry. */
export const GL_ALIASED_POINT_SIZE_GRANULARITY = 0x7f1a0b13;
