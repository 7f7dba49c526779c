/**
 * @typedef {object} Feature
 * @property {string[]} [only] The names to take, where gl1x has only a part of a version.
 * @property {string[]} [aliases] Commands that are the core's under a suffix, though the registry does not say so.
 * @property {boolean} [unregistered] The registry lacks it, so its constants are in src/constants/extras.ts.
 */

/**
 * The versions and extensions that gl1x has, by their names in Khronos's registry. Run `npm run generate` after a change.
 * @type {Record<string, Feature>}
 */
export const FEATURES = {
  GL_VERSION_1_0: {},
  GL_VERSION_1_1: {},
  GL_VERSION_1_2: {},
  GL_VERSION_1_3: {},
  GL_VERSION_1_4: {},
  GL_VERSION_1_5: {},
  GL_VERSION_2_0: {
    only: ['GL_POINT_SPRITE', 'GL_COORD_REPLACE', 'GL_POINT_SPRITE_COORD_ORIGIN', 'GL_LOWER_LEFT', 'GL_UPPER_LEFT'],
  },

  GL_ARB_depth_texture: {},
  GL_ARB_multisample: {},
  GL_ARB_multitexture: {},
  GL_ARB_occlusion_query: {},
  GL_ARB_point_parameters: {},
  GL_ARB_point_sprite: {},
  GL_ARB_shadow: {},
  GL_ARB_texture_border_clamp: {},
  GL_ARB_texture_compression: {},
  GL_ARB_texture_cube_map: {},
  GL_ARB_texture_env_add: {},
  GL_ARB_texture_env_combine: {},
  GL_ARB_texture_env_crossbar: {},
  GL_ARB_texture_env_dot3: {},
  GL_ARB_texture_mirrored_repeat: {},
  GL_ARB_texture_non_power_of_two: {},
  GL_ARB_transpose_matrix: {},
  GL_ARB_vertex_buffer_object: {},
  GL_ARB_window_pos: {},
  GL_EXT_abgr: {},
  GL_EXT_bgra: {},
  GL_EXT_blend_color: {},
  GL_EXT_blend_func_separate: {},
  GL_EXT_blend_minmax: {},
  GL_EXT_blend_subtract: {},
  GL_EXT_copy_texture: {},
  GL_EXT_draw_range_elements: {},
  GL_EXT_fog_coord: {},
  GL_EXT_multi_draw_arrays: {},
  GL_EXT_packed_pixels: {},
  GL_EXT_point_parameters: {},
  GL_EXT_polygon_offset: {},
  GL_EXT_rescale_normal: {},
  GL_EXT_secondary_color: {},
  GL_EXT_separate_specular_color: {},
  GL_EXT_shadow_funcs: {},
  GL_EXT_stencil_wrap: {},
  GL_EXT_subtexture: {},
  GL_EXT_texture: {},
  GL_EXT_texture3D: {},
  GL_EXT_texture_cube_map: {},
  GL_EXT_texture_edge_clamp: { unregistered: true },
  GL_EXT_texture_env_add: {},
  GL_EXT_texture_env_combine: {},
  GL_EXT_texture_lod_bias: {},
  GL_EXT_texture_object: {
    aliases: ['glAreTexturesResidentEXT', 'glDeleteTexturesEXT', 'glGenTexturesEXT', 'glIsTextureEXT'],
  },
  GL_EXT_vertex_array: {},
  GL_NV_blend_square: {},
  GL_NV_texgen_reflection: {},
  GL_SGIS_generate_mipmap: {},
  GL_SGIS_texture_border_clamp: {},
  GL_SGIS_texture_edge_clamp: {},
  GL_SGIS_texture_lod: {},
};
