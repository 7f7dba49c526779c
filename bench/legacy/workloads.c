// The workloads that Emscripten's own emulation can draw, call for call as in ../workloads.
// It has no display lists, attribute stack, bitmaps or wide and stippled lines, and no material within a block.
// The counts and sizes in capitals come from the command line.
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/glut.h>
#include <emscripten.h>
#include <math.h>

#define API EMSCRIPTEN_KEEPALIVE
#define INDEX_COUNT(side) (6 * ((side) - 1) * ((side) - 1))

typedef struct { float x, y, z, red, green, blue; } Thing;
typedef struct { float x, y, z, normal[3]; } Vertex;

static const Thing *things;
static const Vertex *box, *seas[2], *tile;
static const GLushort *sea_indices, *tile_indices;
static const GLubyte *images;
static GLuint textures[IMAGES];

API void set_data(Thing *all, Vertex *cube, Vertex *even, Vertex *odd, GLushort *sea_triangles, Vertex *patch,
                  GLushort *patch_triangles, GLubyte *pixels) {
  things = all, box = cube, seas[0] = even, seas[1] = odd, sea_indices = sea_triangles;
  tile = patch, tile_indices = patch_triangles, images = pixels;
}

API void open_window(void) {
  int argc = 0;
  glutInit(&argc, 0);
  glutInitWindowSize(SIZE, SIZE);
  glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH);
  glutCreateWindow("");
  glMatrixMode(GL_PROJECTION);
  glOrtho(0, SIZE, 0, SIZE, -SIZE, SIZE);
  glMatrixMode(GL_MODELVIEW);
}

API void begin_frame(float drift) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  glTranslatef(drift, 0, 0);
}

static void light_up(void) {
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_DEPTH_TEST);
}

static void light_up_arrays(void) {
  light_up();
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_NORMAL_ARRAY);
}

static void send_vertex(const Vertex *vertex) {
  glNormal3f(vertex->normal[0], vertex->normal[1], vertex->normal[2]);
  glVertex3f(vertex->x, vertex->y, vertex->z);
}

static void set_color(const Thing *thing) { glColor3f(thing->red, thing->green, thing->blue); }

static void set_material(const Thing *thing) {
  glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (float[]){thing->red, thing->green, thing->blue, 1});
}

static void draw_square(const Thing *thing, float side) {
  glBegin(GL_QUADS);
  glVertex2f(thing->x, thing->y);
  glVertex2f(thing->x + side, thing->y);
  glVertex2f(thing->x + side, thing->y + side);
  glVertex2f(thing->x, thing->y + side);
  glEnd();
}

static void place_box(int index, int frame) {
  glPushMatrix();
  glTranslatef(things[index].x, things[index].y, things[index].z);
  glRotatef(index + frame, 0.8, 0.6, 0);
  set_material(things + index);
  glBegin(GL_QUADS);
  for (int corner = 0; corner < 24; corner++) send_vertex(box + corner);
  glEnd();
  glPopMatrix();
}

API void set_up_mesh(void) { light_up(); }
API void draw_mesh(int frame) {
  for (int row = 0; row < SEA_SIDE - 1; row++) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int step = 0; step < 2 * SEA_SIDE; step++)
      send_vertex(seas[frame & 1] + (row + (step & 1)) * SEA_SIDE + (step >> 1));
    glEnd();
  }
}

API void draw_blocks(void) {
  for (int index = 0; index < BLOCKS; index++) {
    set_color(things + index);
    draw_square(things + index, 4);
  }
}

API void draw_stars(void) {
  for (int index = 0; index < STARS; index++) {
    glPointSize(1 + (index & 3));
    set_color(things + index);
    glBegin(GL_POINTS);
    glVertex2f(things[index].x + 0.25f, things[index].y + 0.25f);
    glEnd();
  }
}

API void set_up_objects(void) { light_up(); }
API void draw_objects(int frame) {
  for (int index = 0; index < BOXES; index++) place_box(index, frame);
}

API void set_up_sprites(void) {
  glGenTextures(IMAGES, textures);
  for (int image = 0; image < IMAGES; image++) {
    glBindTexture(GL_TEXTURE_2D, textures[image]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SPRITE, SPRITE, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 images + image * SPRITE * SPRITE * 4);
  }
  glEnable(GL_TEXTURE_2D);
}
API void draw_sprites(void) {
  for (int index = 0; index < SPRITES; index++) {
    glBindTexture(GL_TEXTURE_2D, textures[index % IMAGES]);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
      int s = ((corner + 1) >> 1) & 1, t = corner >> 1;
      glTexCoord2f(s, t);
      glVertex2f(things[index].x + s * SPRITE, things[index].y + t * SPRITE);
    }
    glEnd();
  }
}

API void set_up_mixed(void) {
  glPointSize(3);
  glEnable(GL_DEPTH_TEST);
}
API void draw_mixed(void) {
  for (int index = 0; index < MARKERS; index++) {
    float x = things[index].x, y = things[index].y, z = things[index].z;
    set_color(things + index);
    glBegin(GL_TRIANGLES);
    glVertex3f(x, y, z);
    glVertex3f(x + 9, y, z);
    glVertex3f(x, y + 8, z);
    glEnd();
    glBegin(GL_LINES);
    glVertex3f(x, y - 2.5f, z);
    glVertex3f(x + 12, y - 2.5f, z);
    glEnd();
    glBegin(GL_POINTS);
    glVertex3f(x + 10.5f, y + 8.5f, z);
    glEnd();
  }
}

API void set_up_lights(void) { light_up(); }
API void draw_lights(int frame) {
  for (int index = 0; index < LAMPS; index++) {
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){0.6 * cos(index), 0.6 * sin(index), 0.8, 0});
    place_box(index, frame);
  }
}

API void set_up_blending(void) { glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); }
API void draw_blending(void) {
  for (int index = 0; index < PANES; index++) {
    if (index & 1) glEnable(GL_BLEND);
    else glDisable(GL_BLEND);
    glColor4f(things[index].red, things[index].green, things[index].blue, 0.5);
    draw_square(things + index, 14);
  }
}

API void set_up_arrays(void) { light_up_arrays(); }
API void draw_arrays(int frame) {
  glVertexPointer(3, GL_FLOAT, sizeof(Vertex), seas[frame & 1]);
  glNormalPointer(GL_FLOAT, sizeof(Vertex), seas[frame & 1]->normal);
  glDrawElements(GL_TRIANGLES, INDEX_COUNT(SEA_SIDE), GL_UNSIGNED_SHORT, sea_indices);
}

API void set_up_buffers(void) {
  GLuint names[2];
  glGenBuffers(2, names);
  glBindBuffer(GL_ARRAY_BUFFER, names[0]);
  glBufferData(GL_ARRAY_BUFFER, TILE_SIDE * TILE_SIDE * sizeof(Vertex), tile, GL_STATIC_DRAW);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, names[1]);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, INDEX_COUNT(TILE_SIDE) * sizeof(GLushort), tile_indices, GL_STATIC_DRAW);
  light_up_arrays();
  glVertexPointer(3, GL_FLOAT, sizeof(Vertex), 0);
  glNormalPointer(GL_FLOAT, sizeof(Vertex), (void *)12);
}
API void draw_buffers(void) {
  for (int index = 0; index < TILES; index++) {
    glPushMatrix();
    glTranslatef(index % 10 * TILE_PITCH, index / 10 * TILE_PITCH, 0);
    set_material(things + index);
    glDrawElements(GL_TRIANGLES, INDEX_COUNT(TILE_SIDE), GL_UNSIGNED_SHORT, 0);
    glPopMatrix();
  }
}
