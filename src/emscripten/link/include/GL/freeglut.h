/* GLUT, and what gl1x has of freeglut's additions. */
#include <GL/glut.h>

#include "freeglut_ext.h"
