/** The programs of demo/programs, in the gallery's order: a title, what it shows, and how to work it. */
export const CATALOGUE = [
  {
    name: 'gears',
    title: 'Gears',
    shows: 'Display lists and two lights',
    hint: 'Click the picture, then turn it with the arrow keys.',
  },
  { name: 'teapots', title: 'Teapots', shows: 'One shape in six materials' },
  { name: 'planet', title: 'Planet', shows: 'Mipmapped, blended and 1D textures' },
  { name: 'spotlights', title: 'Spotlights', shows: 'Three coloured spots on a fine grid' },
  { name: 'fountain', title: 'Fountain', shows: '4,000 smooth points in one draw call' },
  { name: 'reflections', title: 'Reflections', shows: 'A mirror cut out with the stencil buffer' },
  {
    name: 'picking',
    title: 'Picking',
    shows: 'Selection mode and gluPickMatrix',
    hint: 'Point at a pillar; click or tap to paint it.',
  },
  { name: 'nurbs', title: 'NURBS', shows: 'A trimmed surface and its control net' },
  {
    name: 'glyph',
    title: 'Glyph',
    shows: 'The GLU tessellator and its winding rules',
    hint: 'Click or tap for the next rule.',
  },
  { name: 'blur', title: 'Motion blur', shows: 'Eight moments in the accumulation buffer' },
  { name: 'palette', title: 'Palette', shows: 'Colour-index mode with a turning colour map' },
  {
    name: 'text',
    title: 'Text and menus',
    shows: 'Stroke fonts, bitmap fonts and a pop-up menu',
    hint: 'Right-click or hold for the menu.',
  },
];
