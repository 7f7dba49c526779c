/* What gl1x has of freeglut's additions to GLUT. Emscripten's headers stop at GLUT 3.7. */
#ifndef GL1X_FREEGLUT_EXT_H
#define GL1X_FREEGLUT_EXT_H

#ifdef __cplusplus
extern "C" {
#endif

typedef void (*GLUTproc)(void);

GLUTproc glutGetProcAddress(const char *name);

void glutExit(void);
void glutLeaveFullScreen(void);
void glutLeaveMainLoop(void);
void glutMainLoopEvent(void);
void glutMouseWheelFunc(void (*callback)(int wheel, int direction, int x, int y));

int glutBitmapHeight(void *font);
void glutBitmapString(void *font, const unsigned char *text);
float glutStrokeHeight(void *font);
float glutStrokeLengthf(void *font, const unsigned char *text);
void glutStrokeString(void *font, const unsigned char *text);
float glutStrokeWidthf(void *font, int character);

#ifdef __cplusplus
}
#endif

#endif
