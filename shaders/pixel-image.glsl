// The image that glDrawPixels or glCopyPixels draws. It shares its texture with others.
#if COLOR_IMAGE || DEPTH_IMAGE || STENCIL_IMAGE
uniform highp sampler2D pixelImage;

// shapePlace is the image's origin and its zoom. shapeStyle.y is its corner in the texture, with the row above the
// column's 12 bits, and shapeStyle.zw is its size. A centre on the line between two texels takes the right or upper one.
vec4 imageTexel() {
  ivec2 texel = ivec2(floor((gl_FragCoord.xy - shapePlace.xy + 1.0 / 1024.0) / shapePlace.zw));
  ivec2 corner = (ivec2(shapeStyle.y) >> ivec2(0, 12)) & 4095;
  return texelFetch(pixelImage, corner + clamp(texel, ivec2(0), ivec2(shapeStyle.zw) - 1), 0);
}

// An image covers every pixel of its rectangle. A software GPU would otherwise run the code of every kind of shape.
#undef cover
#define cover() 1.0
#endif
