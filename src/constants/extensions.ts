// The ARB, EXT and vendor names of constants, for the extensions that gl1x lists.

// ARB_depth_texture
export const GL_DEPTH_COMPONENT16_ARB = 0x81a5;
export const GL_DEPTH_COMPONENT24_ARB = 0x81a6;
export const GL_DEPTH_COMPONENT32_ARB = 0x81a7;
export const GL_TEXTURE_DEPTH_SIZE_ARB = 0x884a;
export const GL_DEPTH_TEXTURE_MODE_ARB = 0x884b;

// ARB_multisample
export const GL_MULTISAMPLE_ARB = 0x809d;
export const GL_SAMPLE_ALPHA_TO_COVERAGE_ARB = 0x809e;
export const GL_SAMPLE_ALPHA_TO_ONE_ARB = 0x809f;
export const GL_SAMPLE_COVERAGE_ARB = 0x80a0;
export const GL_SAMPLE_BUFFERS_ARB = 0x80a8;
export const GL_SAMPLES_ARB = 0x80a9;
export const GL_SAMPLE_COVERAGE_VALUE_ARB = 0x80aa;
export const GL_SAMPLE_COVERAGE_INVERT_ARB = 0x80ab;
export const GL_MULTISAMPLE_BIT_ARB = 0x20000000;

// ARB_multitexture
export const GL_TEXTURE0_ARB = 0x84c0;
export const GL_TEXTURE1_ARB = 0x84c1;
export const GL_TEXTURE2_ARB = 0x84c2;
export const GL_TEXTURE3_ARB = 0x84c3;
export const GL_TEXTURE4_ARB = 0x84c4;
export const GL_TEXTURE5_ARB = 0x84c5;
export const GL_TEXTURE6_ARB = 0x84c6;
export const GL_TEXTURE7_ARB = 0x84c7;
export const GL_TEXTURE8_ARB = 0x84c8;
export const GL_TEXTURE9_ARB = 0x84c9;
export const GL_TEXTURE10_ARB = 0x84ca;
export const GL_TEXTURE11_ARB = 0x84cb;
export const GL_TEXTURE12_ARB = 0x84cc;
export const GL_TEXTURE13_ARB = 0x84cd;
export const GL_TEXTURE14_ARB = 0x84ce;
export const GL_TEXTURE15_ARB = 0x84cf;
export const GL_TEXTURE16_ARB = 0x84d0;
export const GL_TEXTURE17_ARB = 0x84d1;
export const GL_TEXTURE18_ARB = 0x84d2;
export const GL_TEXTURE19_ARB = 0x84d3;
export const GL_TEXTURE20_ARB = 0x84d4;
export const GL_TEXTURE21_ARB = 0x84d5;
export const GL_TEXTURE22_ARB = 0x84d6;
export const GL_TEXTURE23_ARB = 0x84d7;
export const GL_TEXTURE24_ARB = 0x84d8;
export const GL_TEXTURE25_ARB = 0x84d9;
export const GL_TEXTURE26_ARB = 0x84da;
export const GL_TEXTURE27_ARB = 0x84db;
export const GL_TEXTURE28_ARB = 0x84dc;
export const GL_TEXTURE29_ARB = 0x84dd;
export const GL_TEXTURE30_ARB = 0x84de;
export const GL_TEXTURE31_ARB = 0x84df;
export const GL_ACTIVE_TEXTURE_ARB = 0x84e0;
export const GL_CLIENT_ACTIVE_TEXTURE_ARB = 0x84e1;
export const GL_MAX_TEXTURE_UNITS_ARB = 0x84e2;

// ARB_occlusion_query
export const GL_QUERY_COUNTER_BITS_ARB = 0x8864;
export const GL_CURRENT_QUERY_ARB = 0x8865;
export const GL_QUERY_RESULT_ARB = 0x8866;
export const GL_QUERY_RESULT_AVAILABLE_ARB = 0x8867;
export const GL_SAMPLES_PASSED_ARB = 0x8914;

// ARB_point_parameters
export const GL_POINT_SIZE_MIN_ARB = 0x8126;
export const GL_POINT_SIZE_MAX_ARB = 0x8127;
export const GL_POINT_FADE_THRESHOLD_SIZE_ARB = 0x8128;
export const GL_POINT_DISTANCE_ATTENUATION_ARB = 0x8129;

// ARB_point_sprite
export const GL_POINT_SPRITE_ARB = 0x8861;
export const GL_COORD_REPLACE_ARB = 0x8862;

// ARB_shadow
export const GL_TEXTURE_COMPARE_MODE_ARB = 0x884c;
export const GL_TEXTURE_COMPARE_FUNC_ARB = 0x884d;
export const GL_COMPARE_R_TO_TEXTURE_ARB = 0x884e;

// ARB_texture_border_clamp
export const GL_CLAMP_TO_BORDER_ARB = 0x812d;

// ARB_texture_compression
export const GL_COMPRESSED_ALPHA_ARB = 0x84e9;
export const GL_COMPRESSED_LUMINANCE_ARB = 0x84ea;
export const GL_COMPRESSED_LUMINANCE_ALPHA_ARB = 0x84eb;
export const GL_COMPRESSED_INTENSITY_ARB = 0x84ec;
export const GL_COMPRESSED_RGB_ARB = 0x84ed;
export const GL_COMPRESSED_RGBA_ARB = 0x84ee;
export const GL_TEXTURE_COMPRESSION_HINT_ARB = 0x84ef;
export const GL_TEXTURE_COMPRESSED_IMAGE_SIZE_ARB = 0x86a0;
export const GL_TEXTURE_COMPRESSED_ARB = 0x86a1;
export const GL_NUM_COMPRESSED_TEXTURE_FORMATS_ARB = 0x86a2;
export const GL_COMPRESSED_TEXTURE_FORMATS_ARB = 0x86a3;

// ARB_texture_cube_map
export const GL_NORMAL_MAP_ARB = 0x8511;
export const GL_REFLECTION_MAP_ARB = 0x8512;
export const GL_TEXTURE_CUBE_MAP_ARB = 0x8513;
export const GL_TEXTURE_BINDING_CUBE_MAP_ARB = 0x8514;
export const GL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB = 0x8515;
export const GL_TEXTURE_CUBE_MAP_NEGATIVE_X_ARB = 0x8516;
export const GL_TEXTURE_CUBE_MAP_POSITIVE_Y_ARB = 0x8517;
export const GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_ARB = 0x8518;
export const GL_TEXTURE_CUBE_MAP_POSITIVE_Z_ARB = 0x8519;
export const GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB = 0x851a;
export const GL_PROXY_TEXTURE_CUBE_MAP_ARB = 0x851b;
export const GL_MAX_CUBE_MAP_TEXTURE_SIZE_ARB = 0x851c;

// ARB_texture_env_combine
export const GL_COMBINE_ARB = 0x8570;
export const GL_COMBINE_RGB_ARB = 0x8571;
export const GL_COMBINE_ALPHA_ARB = 0x8572;
export const GL_SOURCE0_RGB_ARB = 0x8580;
export const GL_SOURCE1_RGB_ARB = 0x8581;
export const GL_SOURCE2_RGB_ARB = 0x8582;
export const GL_SOURCE0_ALPHA_ARB = 0x8588;
export const GL_SOURCE1_ALPHA_ARB = 0x8589;
export const GL_SOURCE2_ALPHA_ARB = 0x858a;
export const GL_OPERAND0_RGB_ARB = 0x8590;
export const GL_OPERAND1_RGB_ARB = 0x8591;
export const GL_OPERAND2_RGB_ARB = 0x8592;
export const GL_OPERAND0_ALPHA_ARB = 0x8598;
export const GL_OPERAND1_ALPHA_ARB = 0x8599;
export const GL_OPERAND2_ALPHA_ARB = 0x859a;
export const GL_RGB_SCALE_ARB = 0x8573;
export const GL_ADD_SIGNED_ARB = 0x8574;
export const GL_INTERPOLATE_ARB = 0x8575;
export const GL_SUBTRACT_ARB = 0x84e7;
export const GL_CONSTANT_ARB = 0x8576;
export const GL_PRIMARY_COLOR_ARB = 0x8577;
export const GL_PREVIOUS_ARB = 0x8578;

// ARB_texture_env_dot3
export const GL_DOT3_RGB_ARB = 0x86ae;
export const GL_DOT3_RGBA_ARB = 0x86af;

// ARB_texture_mirrored_repeat
export const GL_MIRRORED_REPEAT_ARB = 0x8370;

// ARB_transpose_matrix
export const GL_TRANSPOSE_MODELVIEW_MATRIX_ARB = 0x84e3;
export const GL_TRANSPOSE_PROJECTION_MATRIX_ARB = 0x84e4;
export const GL_TRANSPOSE_TEXTURE_MATRIX_ARB = 0x84e5;
export const GL_TRANSPOSE_COLOR_MATRIX_ARB = 0x84e6;

// ARB_vertex_buffer_object
export const GL_WEIGHT_ARRAY_BUFFER_BINDING_ARB = 0x889e;
export const GL_BUFFER_SIZE_ARB = 0x8764;
export const GL_BUFFER_USAGE_ARB = 0x8765;
export const GL_ARRAY_BUFFER_ARB = 0x8892;
export const GL_ELEMENT_ARRAY_BUFFER_ARB = 0x8893;
export const GL_ARRAY_BUFFER_BINDING_ARB = 0x8894;
export const GL_ELEMENT_ARRAY_BUFFER_BINDING_ARB = 0x8895;
export const GL_VERTEX_ARRAY_BUFFER_BINDING_ARB = 0x8896;
export const GL_NORMAL_ARRAY_BUFFER_BINDING_ARB = 0x8897;
export const GL_COLOR_ARRAY_BUFFER_BINDING_ARB = 0x8898;
export const GL_INDEX_ARRAY_BUFFER_BINDING_ARB = 0x8899;
export const GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING_ARB = 0x889a;
export const GL_EDGE_FLAG_ARRAY_BUFFER_BINDING_ARB = 0x889b;
export const GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING_ARB = 0x889c;
export const GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING_ARB = 0x889d;
export const GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING_ARB = 0x889f;
export const GL_READ_ONLY_ARB = 0x88b8;
export const GL_WRITE_ONLY_ARB = 0x88b9;
export const GL_READ_WRITE_ARB = 0x88ba;
export const GL_BUFFER_ACCESS_ARB = 0x88bb;
export const GL_BUFFER_MAPPED_ARB = 0x88bc;
export const GL_BUFFER_MAP_POINTER_ARB = 0x88bd;
export const GL_STREAM_DRAW_ARB = 0x88e0;
export const GL_STREAM_READ_ARB = 0x88e1;
export const GL_STREAM_COPY_ARB = 0x88e2;
export const GL_STATIC_DRAW_ARB = 0x88e4;
export const GL_STATIC_READ_ARB = 0x88e5;
export const GL_STATIC_COPY_ARB = 0x88e6;
export const GL_DYNAMIC_DRAW_ARB = 0x88e8;
export const GL_DYNAMIC_READ_ARB = 0x88e9;
export const GL_DYNAMIC_COPY_ARB = 0x88ea;

// EXT_abgr
export const GL_ABGR_EXT = 0x8000;

// EXT_bgra
export const GL_BGR_EXT = 0x80e0;
export const GL_BGRA_EXT = 0x80e1;

// EXT_blend_color
export const GL_CONSTANT_COLOR_EXT = 0x8001;
export const GL_ONE_MINUS_CONSTANT_COLOR_EXT = 0x8002;
export const GL_CONSTANT_ALPHA_EXT = 0x8003;
export const GL_ONE_MINUS_CONSTANT_ALPHA_EXT = 0x8004;
export const GL_BLEND_COLOR_EXT = 0x8005;

// EXT_blend_func_separate
export const GL_BLEND_DST_RGB_EXT = 0x80c8;
export const GL_BLEND_SRC_RGB_EXT = 0x80c9;
export const GL_BLEND_DST_ALPHA_EXT = 0x80ca;
export const GL_BLEND_SRC_ALPHA_EXT = 0x80cb;

// EXT_blend_minmax
export const GL_MIN_EXT = 0x8007;
export const GL_MAX_EXT = 0x8008;
export const GL_FUNC_ADD_EXT = 0x8006;
export const GL_BLEND_EQUATION_EXT = 0x8009;

// EXT_blend_subtract
export const GL_FUNC_SUBTRACT_EXT = 0x800a;
export const GL_FUNC_REVERSE_SUBTRACT_EXT = 0x800b;

// EXT_draw_range_elements
export const GL_MAX_ELEMENTS_VERTICES_EXT = 0x80e8;
export const GL_MAX_ELEMENTS_INDICES_EXT = 0x80e9;

// EXT_fog_coord
export const GL_FOG_COORDINATE_SOURCE_EXT = 0x8450;
export const GL_FOG_COORDINATE_EXT = 0x8451;
export const GL_FRAGMENT_DEPTH_EXT = 0x8452;
export const GL_CURRENT_FOG_COORDINATE_EXT = 0x8453;
export const GL_FOG_COORDINATE_ARRAY_TYPE_EXT = 0x8454;
export const GL_FOG_COORDINATE_ARRAY_STRIDE_EXT = 0x8455;
export const GL_FOG_COORDINATE_ARRAY_POINTER_EXT = 0x8456;
export const GL_FOG_COORDINATE_ARRAY_EXT = 0x8457;

// EXT_packed_pixels
export const GL_UNSIGNED_BYTE_3_3_2_EXT = 0x8032;
export const GL_UNSIGNED_SHORT_4_4_4_4_EXT = 0x8033;
export const GL_UNSIGNED_SHORT_5_5_5_1_EXT = 0x8034;
export const GL_UNSIGNED_INT_8_8_8_8_EXT = 0x8035;
export const GL_UNSIGNED_INT_10_10_10_2_EXT = 0x8036;

// EXT_point_parameters
export const GL_POINT_SIZE_MIN_EXT = 0x8126;
export const GL_POINT_SIZE_MAX_EXT = 0x8127;
export const GL_POINT_FADE_THRESHOLD_SIZE_EXT = 0x8128;
export const GL_DISTANCE_ATTENUATION_EXT = 0x8129;

// EXT_polygon_offset
export const GL_POLYGON_OFFSET_EXT = 0x8037;
export const GL_POLYGON_OFFSET_FACTOR_EXT = 0x8038;
export const GL_POLYGON_OFFSET_BIAS_EXT = 0x8039;

// EXT_rescale_normal
export const GL_RESCALE_NORMAL_EXT = 0x803a;

// EXT_secondary_color
export const GL_COLOR_SUM_EXT = 0x8458;
export const GL_CURRENT_SECONDARY_COLOR_EXT = 0x8459;
export const GL_SECONDARY_COLOR_ARRAY_SIZE_EXT = 0x845a;
export const GL_SECONDARY_COLOR_ARRAY_TYPE_EXT = 0x845b;
export const GL_SECONDARY_COLOR_ARRAY_STRIDE_EXT = 0x845c;
export const GL_SECONDARY_COLOR_ARRAY_POINTER_EXT = 0x845d;
export const GL_SECONDARY_COLOR_ARRAY_EXT = 0x845e;

// EXT_separate_specular_color
export const GL_LIGHT_MODEL_COLOR_CONTROL_EXT = 0x81f8;
export const GL_SINGLE_COLOR_EXT = 0x81f9;
export const GL_SEPARATE_SPECULAR_COLOR_EXT = 0x81fa;

// EXT_stencil_wrap
export const GL_INCR_WRAP_EXT = 0x8507;
export const GL_DECR_WRAP_EXT = 0x8508;

// EXT_texture
export const GL_TEXTURE_TOO_LARGE_EXT = 0x8065;
export const GL_ALPHA4_EXT = 0x803b;
export const GL_ALPHA8_EXT = 0x803c;
export const GL_ALPHA12_EXT = 0x803d;
export const GL_ALPHA16_EXT = 0x803e;
export const GL_LUMINANCE4_EXT = 0x803f;
export const GL_LUMINANCE8_EXT = 0x8040;
export const GL_LUMINANCE12_EXT = 0x8041;
export const GL_LUMINANCE16_EXT = 0x8042;
export const GL_LUMINANCE4_ALPHA4_EXT = 0x8043;
export const GL_LUMINANCE6_ALPHA2_EXT = 0x8044;
export const GL_LUMINANCE8_ALPHA8_EXT = 0x8045;
export const GL_LUMINANCE12_ALPHA4_EXT = 0x8046;
export const GL_LUMINANCE12_ALPHA12_EXT = 0x8047;
export const GL_LUMINANCE16_ALPHA16_EXT = 0x8048;
export const GL_INTENSITY_EXT = 0x8049;
export const GL_INTENSITY4_EXT = 0x804a;
export const GL_INTENSITY8_EXT = 0x804b;
export const GL_INTENSITY12_EXT = 0x804c;
export const GL_INTENSITY16_EXT = 0x804d;
export const GL_RGB2_EXT = 0x804e;
export const GL_RGB4_EXT = 0x804f;
export const GL_RGB5_EXT = 0x8050;
export const GL_RGB8_EXT = 0x8051;
export const GL_RGB10_EXT = 0x8052;
export const GL_RGB12_EXT = 0x8053;
export const GL_RGB16_EXT = 0x8054;
export const GL_RGBA2_EXT = 0x8055;
export const GL_RGBA4_EXT = 0x8056;
export const GL_RGB5_A1_EXT = 0x8057;
export const GL_RGBA8_EXT = 0x8058;
export const GL_RGB10_A2_EXT = 0x8059;
export const GL_RGBA12_EXT = 0x805a;
export const GL_RGBA16_EXT = 0x805b;
export const GL_TEXTURE_RED_SIZE_EXT = 0x805c;
export const GL_TEXTURE_GREEN_SIZE_EXT = 0x805d;
export const GL_TEXTURE_BLUE_SIZE_EXT = 0x805e;
export const GL_TEXTURE_ALPHA_SIZE_EXT = 0x805f;
export const GL_TEXTURE_LUMINANCE_SIZE_EXT = 0x8060;
export const GL_TEXTURE_INTENSITY_SIZE_EXT = 0x8061;
export const GL_REPLACE_EXT = 0x8062;
export const GL_PROXY_TEXTURE_1D_EXT = 0x8063;
export const GL_PROXY_TEXTURE_2D_EXT = 0x8064;

// EXT_texture3D
export const GL_PACK_SKIP_IMAGES_EXT = 0x806b;
export const GL_PACK_IMAGE_HEIGHT_EXT = 0x806c;
export const GL_UNPACK_SKIP_IMAGES_EXT = 0x806d;
export const GL_UNPACK_IMAGE_HEIGHT_EXT = 0x806e;
export const GL_TEXTURE_3D_EXT = 0x806f;
export const GL_PROXY_TEXTURE_3D_EXT = 0x8070;
export const GL_TEXTURE_DEPTH_EXT = 0x8071;
export const GL_TEXTURE_WRAP_R_EXT = 0x8072;
export const GL_MAX_3D_TEXTURE_SIZE_EXT = 0x8073;

// EXT_texture_cube_map
export const GL_NORMAL_MAP_EXT = 0x8511;
export const GL_REFLECTION_MAP_EXT = 0x8512;
export const GL_TEXTURE_CUBE_MAP_EXT = 0x8513;
export const GL_TEXTURE_BINDING_CUBE_MAP_EXT = 0x8514;
export const GL_TEXTURE_CUBE_MAP_POSITIVE_X_EXT = 0x8515;
export const GL_TEXTURE_CUBE_MAP_NEGATIVE_X_EXT = 0x8516;
export const GL_TEXTURE_CUBE_MAP_POSITIVE_Y_EXT = 0x8517;
export const GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_EXT = 0x8518;
export const GL_TEXTURE_CUBE_MAP_POSITIVE_Z_EXT = 0x8519;
export const GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_EXT = 0x851a;
export const GL_PROXY_TEXTURE_CUBE_MAP_EXT = 0x851b;
export const GL_MAX_CUBE_MAP_TEXTURE_SIZE_EXT = 0x851c;

// EXT_texture_env_combine
export const GL_COMBINE_EXT = 0x8570;
export const GL_COMBINE_RGB_EXT = 0x8571;
export const GL_COMBINE_ALPHA_EXT = 0x8572;
export const GL_RGB_SCALE_EXT = 0x8573;
export const GL_ADD_SIGNED_EXT = 0x8574;
export const GL_INTERPOLATE_EXT = 0x8575;
export const GL_CONSTANT_EXT = 0x8576;
export const GL_PRIMARY_COLOR_EXT = 0x8577;
export const GL_PREVIOUS_EXT = 0x8578;
export const GL_SOURCE0_RGB_EXT = 0x8580;
export const GL_SOURCE1_RGB_EXT = 0x8581;
export const GL_SOURCE2_RGB_EXT = 0x8582;
export const GL_SOURCE0_ALPHA_EXT = 0x8588;
export const GL_SOURCE1_ALPHA_EXT = 0x8589;
export const GL_SOURCE2_ALPHA_EXT = 0x858a;
export const GL_OPERAND0_RGB_EXT = 0x8590;
export const GL_OPERAND1_RGB_EXT = 0x8591;
export const GL_OPERAND2_RGB_EXT = 0x8592;
export const GL_OPERAND0_ALPHA_EXT = 0x8598;
export const GL_OPERAND1_ALPHA_EXT = 0x8599;
export const GL_OPERAND2_ALPHA_EXT = 0x859a;

// EXT_texture_lod_bias
export const GL_MAX_TEXTURE_LOD_BIAS_EXT = 0x84fd;
export const GL_TEXTURE_FILTER_CONTROL_EXT = 0x8500;
export const GL_TEXTURE_LOD_BIAS_EXT = 0x8501;

// EXT_texture_object
export const GL_TEXTURE_PRIORITY_EXT = 0x8066;
export const GL_TEXTURE_RESIDENT_EXT = 0x8067;
export const GL_TEXTURE_1D_BINDING_EXT = 0x8068;
export const GL_TEXTURE_2D_BINDING_EXT = 0x8069;
export const GL_TEXTURE_3D_BINDING_EXT = 0x806a;

// EXT_vertex_array
export const GL_VERTEX_ARRAY_EXT = 0x8074;
export const GL_NORMAL_ARRAY_EXT = 0x8075;
export const GL_COLOR_ARRAY_EXT = 0x8076;
export const GL_INDEX_ARRAY_EXT = 0x8077;
export const GL_TEXTURE_COORD_ARRAY_EXT = 0x8078;
export const GL_EDGE_FLAG_ARRAY_EXT = 0x8079;
export const GL_VERTEX_ARRAY_SIZE_EXT = 0x807a;
export const GL_VERTEX_ARRAY_TYPE_EXT = 0x807b;
export const GL_VERTEX_ARRAY_STRIDE_EXT = 0x807c;
export const GL_VERTEX_ARRAY_COUNT_EXT = 0x807d;
export const GL_NORMAL_ARRAY_TYPE_EXT = 0x807e;
export const GL_NORMAL_ARRAY_STRIDE_EXT = 0x807f;
export const GL_NORMAL_ARRAY_COUNT_EXT = 0x8080;
export const GL_COLOR_ARRAY_SIZE_EXT = 0x8081;
export const GL_COLOR_ARRAY_TYPE_EXT = 0x8082;
export const GL_COLOR_ARRAY_STRIDE_EXT = 0x8083;
export const GL_COLOR_ARRAY_COUNT_EXT = 0x8084;
export const GL_INDEX_ARRAY_TYPE_EXT = 0x8085;
export const GL_INDEX_ARRAY_STRIDE_EXT = 0x8086;
export const GL_INDEX_ARRAY_COUNT_EXT = 0x8087;
export const GL_TEXTURE_COORD_ARRAY_SIZE_EXT = 0x8088;
export const GL_TEXTURE_COORD_ARRAY_TYPE_EXT = 0x8089;
export const GL_TEXTURE_COORD_ARRAY_STRIDE_EXT = 0x808a;
export const GL_TEXTURE_COORD_ARRAY_COUNT_EXT = 0x808b;
export const GL_EDGE_FLAG_ARRAY_STRIDE_EXT = 0x808c;
export const GL_EDGE_FLAG_ARRAY_COUNT_EXT = 0x808d;
export const GL_VERTEX_ARRAY_POINTER_EXT = 0x808e;
export const GL_NORMAL_ARRAY_POINTER_EXT = 0x808f;
export const GL_COLOR_ARRAY_POINTER_EXT = 0x8090;
export const GL_INDEX_ARRAY_POINTER_EXT = 0x8091;
export const GL_TEXTURE_COORD_ARRAY_POINTER_EXT = 0x8092;
export const GL_EDGE_FLAG_ARRAY_POINTER_EXT = 0x8093;

// NV_texgen_reflection
export const GL_NORMAL_MAP_NV = 0x8511;
export const GL_REFLECTION_MAP_NV = 0x8512;

// SGIS_generate_mipmap
export const GL_GENERATE_MIPMAP_SGIS = 0x8191;
export const GL_GENERATE_MIPMAP_HINT_SGIS = 0x8192;

// SGIS_texture_border_clamp
export const GL_CLAMP_TO_BORDER_SGIS = 0x812d;

// SGIS_texture_edge_clamp
export const GL_CLAMP_TO_EDGE_SGIS = 0x812f;

// SGIS_texture_lod
export const GL_TEXTURE_MIN_LOD_SGIS = 0x813a;
export const GL_TEXTURE_MAX_LOD_SGIS = 0x813b;
export const GL_TEXTURE_BASE_LEVEL_SGIS = 0x813c;
export const GL_TEXTURE_MAX_LEVEL_SGIS = 0x813d;

// EXT_texture_edge_clamp
export const GL_CLAMP_TO_EDGE_EXT = 0x812f;
