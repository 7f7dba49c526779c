// One triangle that covers the viewport.

// From 0 to 1 over the viewport.
out vec2 across;

void main() {
  gl_Position = vec4((gl_VertexID & 1) * 4 - 1, (gl_VertexID & 2) * 2 - 1, 0, 1);
  across = gl_Position.xy * 0.5 + 0.5;
}
