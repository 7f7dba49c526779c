// The part of libtess that is used here. The package has no types of its own.
declare module 'libtess' {
  interface GluTesselator {
    gluTessCallback(which: number, callback: (...args: never[]) => unknown): void;
    gluTessProperty(which: number, value: number | boolean): void;
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessBeginPolygon(data: null): void;
    gluTessBeginContour(): void;
    gluTessVertex(coords: readonly number[], data: object): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }
  const libtess: { GluTesselator: new () => GluTesselator };
  export default libtess;
}
