import { GL_FEEDBACK, GL_RENDER, GL_RGBA, GL_SELECT } from '../../constants/index.js';
import { ArrayDrawer } from '../../draw/arrays/array-drawer.js';
import { Batcher } from '../../draw/batch/batcher.js';
import { BlockBuilder } from '../../draw/immediate/blocks.js';
import { CpuPipeline, type PrimitiveSink } from '../../software/pipeline.js';
import { initialMaps } from '../../software/evaluator.js';
import { Feedback } from '../../software/feedback.js';
import { Rasteriser } from '../../software/rasteriser.js';
import { Router } from '../../draw/router.js';
import { Selector } from '../../software/selection.js';
import { ShapeWriter } from '../../draw/batch/shape-writer.js';
import type { Backend, QueryResult } from '../../backend/backend.js';
import type { Config } from '../../context/config.js';
import type { ReadBuffer, RenderTarget } from '../../context/render-target.js';
import { colorBuffersNamed } from '../../draw/derive.js';
import { type DeviceLimits, INDEX_BITS } from '../../util/limits.js';
import type { BufferObject, DataStore } from '../../util/memory.js';
import { NameTable } from '../../objects/names.js';
import type { Stats } from '../../context/stats.js';
import { Store } from '../../context/store.js';
import type { State } from '../../context/table.js';
import { newImage, Texture, TEXTURE_TARGETS } from '../../objects/texture.js';
import { ArraySources } from './array-sources.js';
import { ErrorLog } from './errors.js';
import type { DisplayList, Recorder } from './recorder.js';

/** What glPushAttrib or glPushClientAttrib saved. */
export interface SavedAttributes {
  readonly mask: number;
  readonly state: State;
  /** Each puts back something that is kept outside the state table. */
  readonly restorers: readonly (() => void)[];
}

/** The palette of a new colour-index context: black, red, green, yellow, blue, magenta, cyan, white, then black. */
function initialColorMap(): Texture {
  const texels = Uint8Array.from({ length: 4 << INDEX_BITS }, (_, i) =>
    i % 4 === 3 || (i < 32 && (i >> 2) & (1 << (i % 4))) ? 255 : 0,
  );
  const texture = new Texture(TEXTURE_TARGETS[1]);
  texture.setImage(0, 0, newImage(GL_RGBA, [1 << INDEX_BITS, 1, 1], 0, texels));
  return texture;
}

/** One context as the commands see it: its state and objects, and the layers beneath that draw it. */
export class GLContext extends Store {
  readonly errors: ErrorLog;
  readonly stats: Stats = { vertices: 0, draws: 0, shadersCompiled: 0, batchEnds: {} };

  /** Whether it is between glBegin and glEnd. */
  inBlock = false;
  recorder: Recorder | null = null;
  /** How deep glCallList is, and how many calls the outermost one has led to. */
  listDepth = 0;
  listCalls = 0;

  readonly lists = new NameTable<DisplayList>();
  readonly buffers = new NameTable<BufferObject>();
  readonly queries = new NameTable<{ result: QueryResult }>();
  readonly attribStack: SavedAttributes[] = [];
  readonly clientAttribStack: SavedAttributes[] = [];
  /** The evaluator maps of one dimension, and of two. */
  readonly maps = [initialMaps(), initialMaps()];
  readonly colorMap = initialColorMap();
  /** Holds the image that glDrawPixels or glCopyPixels is drawing. */
  readonly pixelTexture = new Texture(TEXTURE_TARGETS[1]);
  arraySources = new ArraySources();

  backend: Backend;
  readonly router = new Router(this);
  readonly batcher: Batcher;
  readonly blocks: BlockBuilder;
  arrayDrawer: ArrayDrawer;
  readonly shapes: ShapeWriter;
  readonly cpu = new CpuPipeline(this);
  readonly selector = new Selector();
  readonly feedback: Feedback;

  disposed = false;
  /** Set where the task ended inside a block, so that glEnd must see to showing the picture. */
  presentOwed = false;
  private presentQueued = false;

  constructor(
    config: Config,
    limits: DeviceLimits,
    /** What commands draw into, and read from. */
    readonly target: RenderTarget,
    private readonly createBackend: (gl: GLContext) => Backend,
  ) {
    super(config, limits, target.size[0], target.size[1]);
    this.errors = new ErrorLog(config.debug);
    this.backend = createBackend(this);
    this.batcher = new Batcher(
      (queue) => this.backend.drawQueue(queue, this.target),
      this.stats,
      () => this.presentLater(),
      target.alpha,
    );
    this.shapes = new ShapeWriter(this.batcher);
    this.feedback = new Feedback(target.colorIndex);
    const sinks: Record<number, PrimitiveSink> = {
      [GL_RENDER]: new Rasteriser(this, this.router, this.shapes),
      [GL_SELECT]: this.selector,
      [GL_FEEDBACK]: this.feedback,
    };
    this.blocks = new BlockBuilder(this, this.router, this.batcher, (block) =>
      this.cpu.draw(block, sinks[this.state.rendering.mode]),
    );
    this.arrayDrawer = new ArrayDrawer(this, this.router, this.batcher, this.blocks);
  }

  /** Whether commands reach the framebuffer, as they do not in selection and feedback. */
  get rendering(): boolean {
    return this.state.rendering.mode === GL_RENDER;
  }

  /** Where reads come from. */
  get readBuffer(): ReadBuffer {
    const named = colorBuffersNamed(this.state.pixelMode.readBuffer, this.config);
    return { target: this.target, color: named === 'back' ? 'back' : 'front' };
  }

  /** Draws what is queued. `reason` is counted in the statistics. */
  flush(reason: string): void {
    this.batcher.flush(reason);
  }

  /** Call it before changing or deleting a texture's images, which queued draws may read. */
  willChange(_texture: Texture, reason: string): void {
    this.batcher.flush(reason);
    this.revision++;
  }

  /** Draws what is queued, and shows the front buffer. */
  present(reason: string): void {
    this.batcher.flush(reason);
    this.backend.present();
  }

  /** Sees to it that the picture is shown when the running task ends. */
  presentLater(): void {
    this.presentOwed = false;
    if (this.presentQueued) return;
    this.presentQueued = true;
    void Promise.resolve().then(() => {
      this.presentQueued = false;
      this.presentOwed = this.inBlock;
      if (!this.inBlock && !this.disposed) this.present('end of task');
    });
  }

  /** Drops what is remembered of the latest draws' arrays, which would keep a deleted list or buffer in memory. */
  forgetArrays(): void {
    this.arraySources = new ArraySources();
    this.arrayDrawer = new ArrayDrawer(this, this.router, this.batcher, this.blocks);
  }

  /** Call it before changing or mapping a buffer object's data. */
  editBuffers(): void {
    this.batcher.flushModels();
    this.arrayRevision++;
  }

  /** Frees the GPU's copy of the data of a list or buffer object. */
  release(store: DataStore): void {
    this.batcher.flushModels();
    this.backend.release(store);
  }

  /** Starts afresh on the GPU after a lost context. Textures, lists and buffers are uploaded again as they are used. */
  replaceBackend(): void {
    this.backend = this.createBackend(this);
    this.revision++;
  }
}
