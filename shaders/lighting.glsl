// The lighting equation (OpenGL 1.5, 2.14.1). src/software/lighting.ts is the same on the CPU.

// Six vectors for each enabled light, as src/backend/light-constants.ts lays them out.
#if LIGHTS_VARY
int firstLight;
#define lightTexel(k) paletteTexel(firstLight + k)
#else
uniform vec4 lights[6 * max(LIGHT_COUNT, 1)];
#define lightTexel(k) lights[k]
#endif
uniform vec4 sceneAmbient;

// TRACKED has a bit for each texel of the two materials that follows the colour.
#define material(side, k) (((TRACKED >> (5 * side + k)) & 1) != 0 ? color : slotTexel(4 + 5 * side + k))

// The lights' colours, each weighted by how it falls on one side of the surface.
struct Sums {
  vec3 diffuse;
  vec3 specular;
  float shininess;
};

Sums front, back;
vec3 ambientSum, eyePoint, toEye;

// light-constants.ts says why. Factors are multiplied together before they meet a colour, which may be far larger.
#define LIGHTING_LIMIT 1e18
#define bounded(value) clamp(value, -LIGHTING_LIMIT, LIGHTING_LIMIT)

// GLSL leaves pow(0, 0) undefined, and GL says that it is 1. A long normal can overflow it.
float power(float base, float exponent) {
  return base > 0.0 ? min(pow(base, exponent), LIGHTING_LIMIT) : float(exponent == 0.0);
}

void addToSide(inout Sums sums, vec3 diffuse, vec3 specular, float weight, float facing, float glancing) {
  sums.diffuse += (weight * clamp(facing, 0.0, LIGHTING_LIMIT)) * diffuse;
#if SHINY
  sums.specular += (facing > 0.0 ? weight * power(glancing, sums.shininess) : 0.0) * specular;
#endif
}

// The arguments are constants in each call, so the compiler keeps only what that light needs.
void addLight(int at, bool positional, bool spot) {
  vec4 ambient = lightTexel(at), diffuse = lightTexel(at + 1), specular = lightTexel(at + 2), place = lightTexel(at + 3);
  vec3 toLight = place.xyz;
  float weight = 1.0;
  if (positional) {
    float range = min(distance(place.xyz, eyePoint), LIGHTING_LIMIT);
    toLight = unit(place.xyz - eyePoint);
    weight /= max(ambient.w + range * (diffuse.w + range * specular.w), 1.0 / LIGHTING_LIMIT);
  }
  if (spot) {
    float along = -dot(toLight, lightTexel(at + 4).xyz);
    weight *= along < place.w ? 0.0 : power(along, lightTexel(at + 4).w);
  }
  vec3 halfway = positional || LOCAL_VIEWER != 0 ? unit(toLight + toEye) : lightTexel(at + 5).xyz;
  float facing = dot(eyeNormal, toLight), glancing = dot(eyeNormal, halfway);
  ambientSum += weight * ambient.rgb;
  addToSide(front, diffuse.rgb, specular.rgb, weight, facing, glancing);
#if TWO_SIDE
  addToSide(back, diffuse.rgb, specular.rgb, weight, -facing, -glancing);
#endif
}

vec4 shade(Sums sums, vec4 ambient, vec4 diffuse, vec4 specular, vec4 emission, out vec3 secondary) {
  vec3 primary = emission.rgb + bounded(ambient.rgb) * bounded(ambientSum) + bounded(diffuse.rgb) * bounded(sums.diffuse);
  secondary = bounded(specular.rgb) * bounded(sums.specular);
#if !COLOR_SUM
  primary += secondary;
#endif
  secondary = clamp(secondary, 0.0, 1.0);
  return clamp(vec4(primary, diffuse.a), 0.0, 1.0);
}

#if SHINY
#define startSide(side) Sums(vec3(0), vec3(0), material(side, 4).x)
#define shadeSide(sums, side, secondary) shade(sums, material(side, 0), material(side, 1), material(side, 2), material(side, 3), secondary)
#else
#define startSide(side) Sums(vec3(0), vec3(0), 0.0)
#define shadeSide(sums, side, secondary) shade(sums, material(side, 0), material(side, 1), vec4(0), material(side, 3), secondary)
#endif

void light() {
  eyePoint = eye.w == 0.0 ? eye.xyz : eye.xyz / eye.w;
  toEye = LOCAL_VIEWER != 0 ? unit(-eyePoint) : vec3(0, 0, 1);
  ambientSum = sceneAmbient.rgb;
  front = startSide(0);
#if TWO_SIDE
  back = startSide(1);
#endif
#if LIGHTS_VARY
  firstLight = int(paletteTexel(int(slot) + 4).w);
#endif
  ADD_LIGHTS
#if !COLOR_SUM
  vec3 frontSecondary, backSecondary;
#endif
  frontColor = shadeSide(front, 0, frontSecondary);
#if TWO_SIDE
  backColor = shadeSide(back, 1, backSecondary);
#endif
}
