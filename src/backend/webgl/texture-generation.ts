// The GLSL that generates a unit's texture coordinates (OpenGL 1.5, 2.11.4).
import * as C from '../../constants/index.js';
import type { TexCoordStage } from '../draw-state.js';

/** For each generation mode, the expression for coordinate `c`, given the name of the unit's planes. */
const GENERATORS: Readonly<Record<number, (planes: string, c: number) => string>> = {
  [C.GL_OBJECT_LINEAR]: (planes, c) => `dot(${planes}[${c}], position)`,
  [C.GL_EYE_LINEAR]: (planes, c) => `dot(${planes}[${c + 4}], eye)`,
  [C.GL_SPHERE_MAP]: (_, c) => `sphere[${c}]`,
  [C.GL_REFLECTION_MAP]: (_, c) => `reflection[${c}]`,
  [C.GL_NORMAL_MAP]: (_, c) => `eyeNormal[${c}]`,
};

/** The statements that generate a unit's coordinates, or null if none is generated. */
export function generationCode({ unit, texGens }: TexCoordStage): string | null {
  return (
    texGens
      ?.map(({ enabled, mode }, c) => (enabled ? `coord[${c}] = ${GENERATORS[mode](`planes${unit}`, c)};` : ''))
      .join('') ?? null
  );
}
