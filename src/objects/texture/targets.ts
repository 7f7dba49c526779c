import {
  GL_PROXY_TEXTURE_1D,
  GL_PROXY_TEXTURE_2D,
  GL_PROXY_TEXTURE_3D,
  GL_PROXY_TEXTURE_CUBE_MAP,
  GL_TEXTURE_1D,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_BINDING_1D,
  GL_TEXTURE_BINDING_2D,
  GL_TEXTURE_BINDING_3D,
  GL_TEXTURE_BINDING_CUBE_MAP,
  GL_TEXTURE_CUBE_MAP,
} from '../../constants/index.js';
import { addressOf } from '../../context/table.js';

/** The four targets, from the lowest priority to the highest, with the fields of a unit that belong to each. */
export const TEXTURE_TARGETS = [
  {
    name: GL_TEXTURE_1D,
    proxy: GL_PROXY_TEXTURE_1D,
    dimensions: 1,
    bound: 'bound1D',
    binding: addressOf(GL_TEXTURE_BINDING_1D),
    limit: 'textureSize',
  },
  {
    name: GL_TEXTURE_2D,
    proxy: GL_PROXY_TEXTURE_2D,
    dimensions: 2,
    bound: 'bound2D',
    binding: addressOf(GL_TEXTURE_BINDING_2D),
    limit: 'textureSize',
  },
  {
    name: GL_TEXTURE_3D,
    proxy: GL_PROXY_TEXTURE_3D,
    dimensions: 3,
    bound: 'bound3D',
    binding: addressOf(GL_TEXTURE_BINDING_3D),
    limit: 'texture3DSize',
  },
  {
    name: GL_TEXTURE_CUBE_MAP,
    proxy: GL_PROXY_TEXTURE_CUBE_MAP,
    dimensions: 2,
    bound: 'boundCube',
    binding: addressOf(GL_TEXTURE_BINDING_CUBE_MAP),
    limit: 'cubeMapSize',
  },
] as const;

export type TextureTarget = (typeof TEXTURE_TARGETS)[number];
