// Shapes come transformed and lit: the position is the window's x, y and z, and the clip w.
void main() {
  gl_Position = vec4(position.xy * windowToDevice.xy + windowToDevice.zw, position.z * 2.0 - 1.0, 1.0) * position.w;
  frontColor = color;
  shapeStyle = constantTexel(int(slot));
  shapePlace = constantTexel(int(slot) + 1);
  // These two kinds have more texels, which the fragments fetch.
  if (shapeStyle.x == SMOOTH_POLYGON_SHAPE || shapeStyle.x == BITMAP_SHAPE) shapeStyle.w = slot + 2.0;
#if COLOR_SUM
  frontSecondary = secondaryColor;
#endif
#if FOG
  fogDistance = fogCoord;
#endif
  WRITE_TEX_COORDS
}
