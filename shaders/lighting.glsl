// The lighting equation (OpenGL 1.5, 2.14.1). src/software/lighting.ts is the same on the CPU.

uniform vec4 lights[LIGHT_VECTORS * max(LIGHT_COUNT, 1)];
uniform vec4 materials[MATERIAL_VECTORS * (1 + TWO_SIDE)];
uniform vec4 sceneAmbient;

// src/backend/light-constants.ts says what the fourth component of each holds.
struct Light {
  vec4 ambient, diffuse, specular, place, aim, halfway;
};

#define readLight(read, k) Light(read(k + LIGHT_AMBIENT), read(k + LIGHT_DIFFUSE), read(k + LIGHT_SPECULAR), \
  read(k + LIGHT_PLACE), read(k + LIGHT_AIM), read(k + LIGHT_HALFWAY))
#define linkedLight(k) linked(LIGHTS_LINK, k)
#define uniformLight(k) lights[k]

Light lightNumber(int number) {
  int k = number * LIGHT_VECTORS;
  if (has(LIGHTS_VARY)) return readLight(linkedLight, k);
  return readLight(uniformLight, k);
}

// TRACKED has a bit for each vector of the two materials that follows the colour.
#define tracked(k) (((TRACKED >> (k)) & 1) != 0)
#define shiny() (has(SHINY) || tracked(MATERIAL_SPECULAR) || tracked(MATERIAL_VECTORS + MATERIAL_SPECULAR))

vec4 material(int side, int vector) {
  int k = side * MATERIAL_VECTORS + vector;
  if (tracked(k)) return color;
  if (vector == MATERIAL_DIFFUSE ? has(DIFFUSE_VARIES) : has(MATERIALS_VARY)) return linked(MATERIALS_LINK, k);
  return materials[k];
}

// The lights' colours, each weighted by how it falls on one side of the surface.
struct Sums {
  vec3 diffuse;
  vec3 specular;
  float shininess;
};

Sums front, back;
vec3 ambientSum, eyePoint, toEye;

// light-constants.ts says why. Factors are multiplied together before they meet a colour, which may be far larger.
#define bounded(value) clamp(value, -LIGHTING_LIMIT, LIGHTING_LIMIT)

// GLSL leaves pow(0, 0) undefined, and GL says that it is 1. A long normal can overflow it.
float power(float base, float exponent) {
  return base > 0.0 ? min(pow(base, exponent), LIGHTING_LIMIT) : float(exponent == 0.0);
}

void addToSide(inout Sums sums, Light light, float weight, float facing, vec3 halfway, float side) {
  sums.diffuse += (weight * clamp(side * facing, 0.0, LIGHTING_LIMIT)) * light.diffuse.rgb;
  if (!shiny()) return;
  float shine = power(side * dot(eyeNormal, halfway), sums.shininess);
  sums.specular += (side * facing > 0.0 ? weight * shine : 0.0) * light.specular.rgb;
}

// The arguments are constants in each call, so the compiler keeps only what that light needs.
void addLight(int number, bool positional, bool spot) {
  Light light = lightNumber(number);
  vec3 toLight = light.place.xyz;
  float weight = 1.0;
  if (positional) {
    float range = min(distance(light.place.xyz, eyePoint), LIGHTING_LIMIT);
    toLight = unit(light.place.xyz - eyePoint);
    weight /= max(light.ambient.w + range * (light.diffuse.w + range * light.specular.w), 1.0 / LIGHTING_LIMIT);
  }
  if (spot) {
    float along = -dot(toLight, light.aim.xyz);
    weight *= along < light.place.w ? 0.0 : power(along, light.aim.w);
  }
  vec3 halfway = positional || LOCAL_VIEWER != 0 ? unit(toLight + toEye) : light.halfway.xyz;
  float facing = dot(eyeNormal, toLight);
  ambientSum += weight * light.ambient.rgb;
  addToSide(front, light, weight, facing, halfway, 1.0);
#if TWO_SIDE
  addToSide(back, light, weight, facing, halfway, -1.0);
#endif
}

vec4 shade(Sums sums, int side, out vec3 secondary) {
  vec4 ambient = material(side, MATERIAL_AMBIENT), diffuse = material(side, MATERIAL_DIFFUSE);
  vec4 specular = material(side, MATERIAL_SPECULAR), emission = material(side, MATERIAL_EMISSION);
  vec3 primary = emission.rgb + bounded(ambient.rgb) * bounded(ambientSum) + bounded(diffuse.rgb) * bounded(sums.diffuse);
  secondary = bounded(specular.rgb) * bounded(sums.specular);
#if !COLOR_SUM
  primary += secondary;
#endif
  secondary = clamp(secondary, 0.0, 1.0);
  return clamp(vec4(primary, diffuse.a), 0.0, 1.0);
}

#define startSide(side) Sums(vec3(0), vec3(0), material(side, MATERIAL_SHININESS).x)

void light() {
  eyePoint = eye.w == 0.0 ? eye.xyz : eye.xyz / eye.w;
  toEye = LOCAL_VIEWER != 0 ? unit(-eyePoint) : vec3(0, 0, 1);
  ambientSum = sceneAmbient.rgb;
  front = startSide(0);
#if TWO_SIDE
  back = startSide(1);
#endif
  ADD_LIGHTS
#if !COLOR_SUM
  vec3 frontSecondary, backSecondary;
#endif
  frontColor = shade(front, 0, frontSecondary);
#if TWO_SIDE
  backColor = shade(back, 1, backSecondary);
#endif
}
