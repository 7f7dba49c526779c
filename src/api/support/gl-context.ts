import type { Backend, QueryResult } from '../../backend/backend.js';
import { GL_FEEDBACK, GL_RENDER, GL_SELECT } from '../../constants/index.js';
import { colorBuffersNamed } from '../../context/color-buffers.js';
import type { Config } from '../../context/config.js';
import { Dirty } from '../../context/dirty.js';
import type { ReadBuffer, RenderTarget } from '../../context/render-target.js';
import type { Stats } from '../../context/stats.js';
import { Store } from '../../context/store.js';
import { ArrayDrawer } from '../../draw/arrays/array-drawer.js';
import { ArraySet } from '../../draw/arrays/array-set.js';
import { Elements } from '../../draw/arrays/elements.js';
import { MeshDrawer } from '../../draw/arrays/mesh-drawer.js';
import { Batcher } from '../../draw/batch/batcher.js';
import { ShapeWriter } from '../../draw/batch/shape-writer.js';
import { BlockBuilder } from '../../draw/immediate/blocks.js';
import { LineExpander } from '../../draw/lines/line-expander.js';
import { Router } from '../../draw/router.js';
import type { BufferObject } from '../../objects/buffer.js';
import type { ByteStore } from '../../objects/byte-store.js';
import type { DisplayList, ListCompiler } from '../../objects/display-list.js';
import { NameTable } from '../../objects/names.js';
import { type Texture, TextureSet } from '../../objects/texture.js';
import { createColorMap } from '../../objects/texture/color-map.js';
import { initialMaps } from '../../software/evaluator.js';
import { Feedback } from '../../software/feedback.js';
import { SoftwarePipeline, type PrimitiveSink } from '../../software/pipeline.js';
import { Rasteriser } from '../../software/rasteriser.js';
import { Selector } from '../../software/selection.js';
import type { DeviceLimits } from '../../util/limits.js';
import { ErrorLog } from './errors.js';

/** One context as the commands see it: its state and objects, and the layers beneath that draw it. */
export class GLContext extends Store {
  readonly errors: ErrorLog;
  readonly stats: Stats = { vertices: 0, draws: 0, shadersCompiled: 0, batchEnds: {} };

  /** Whether it is between glBegin and glEnd. */
  inBlock = false;
  /** Set between glNewList and glEndList. */
  recorder: ListCompiler<GLContext> | null = null;
  /** How deep glCallList is, and how many calls the outermost one has led to. */
  listDepth = 0;
  listCalls = 0;

  readonly textures = new TextureSet();
  readonly lists = new NameTable<DisplayList<GLContext>>();
  readonly buffers = new NameTable<BufferObject>();
  readonly queries = new NameTable<{ result: QueryResult }>();
  /** The evaluator maps of one dimension, and of two. */
  readonly maps = [initialMaps(), initialMaps()];
  readonly colorMap = createColorMap();
  /** What the latest draw from arrays has read. */
  arrays = new ArraySet();
  elements = new Elements();

  backend: Backend;
  readonly router: Router;
  readonly batcher: Batcher;
  readonly blocks: BlockBuilder;
  readonly arrayDrawer: ArrayDrawer;
  readonly meshDrawer: MeshDrawer;
  readonly shapes: ShapeWriter;
  readonly software = new SoftwarePipeline(this);
  readonly selector = new Selector();
  readonly feedback: Feedback;

  disposed = false;
  /** Set where the task ended inside a block, so that glEnd must see to showing the picture. */
  presentOwed = false;
  private presentQueued = false;

  constructor(
    readonly config: Config,
    limits: DeviceLimits,
    target: RenderTarget,
    private readonly createBackend: (gl: GLContext) => Backend,
  ) {
    super(limits, target);
    this.errors = new ErrorLog(config.debug);
    this.backend = createBackend(this);
    this.batcher = new Batcher(
      (queue) => this.backend.drawQueue(queue, this.target),
      this.stats,
      this.state.scissor,
      () => this.presentLater(),
    );
    this.router = new Router(this, this.textures, this.batcher);
    this.shapes = new ShapeWriter(this, this.router, this.batcher);
    this.feedback = new Feedback(target.colorIndex);
    const sinks: Record<number, PrimitiveSink> = {
      [GL_RENDER]: new Rasteriser(this, this.shapes),
      [GL_SELECT]: this.selector,
      [GL_FEEDBACK]: this.feedback,
    };
    const lines = new LineExpander(this, this.router, this.batcher, this.stats);
    this.blocks = new BlockBuilder(this, this.router, this.batcher, (block, begins, ends) => {
      const expanded = begins && ends && lines.drawBlock(block);
      if (!expanded) this.software.draw(block, sinks[this.state.rendering.mode], begins, ends);
    });
    this.arrayDrawer = new ArrayDrawer(this, this.batcher, this.blocks, this.stats);
    this.meshDrawer = new MeshDrawer(this, this.router, this.batcher, this.blocks, lines, this.stats);
  }

  /** Whether commands reach the framebuffer, as they do not in selection and feedback. */
  get rendering(): boolean {
    return this.state.rendering.mode === GL_RENDER;
  }

  /** Where reads come from. */
  get readBuffer(): ReadBuffer {
    const named = colorBuffersNamed(this.state.pixelMode.readBuffer, this.target);
    return { target: this.target, color: named === 'back' ? 'back' : 'front' };
  }

  /** Draws what is queued. `reason` is counted in the statistics. */
  flush(reason: string): void {
    this.batcher.flush(reason);
  }

  /** Call it before changing or deleting a texture's images, which queued draws may read. */
  willChange(texture: Texture, reason: string): void {
    if (this.batcher.reads(texture)) this.batcher.flush(reason);
    this.invalidate(Dirty.TEXTURES);
  }

  /** The same for the bytes of a buffer object or a list. */
  willChangeBytes(store: ByteStore): void {
    if (this.batcher.reads(store)) this.batcher.flush('data changed');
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

  /** Frees the GPU's copy of such bytes. */
  release(store: ByteStore): void {
    this.willChangeBytes(store);
    this.backend.release(store);
  }

  /** Lets go of what the latest draws from arrays have read, which would keep a deleted buffer in memory. */
  forgetArrays(): void {
    this.arrays = new ArraySet();
    this.elements = new Elements();
  }

  /** Starts afresh on the GPU after a lost context. Textures, lists and buffers are uploaded again as they are used. */
  replaceBackend(): void {
    this.backend = this.createBackend(this);
    this.router.forget();
  }
}
