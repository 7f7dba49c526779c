// A stage runs a program in a sandboxed frame, so that each run has its own globals, timers and GL context.
import type { Context } from 'gl1x';
import library from '../../dist/gl1x.global.js?raw';
import { element } from './dom.js';
import frameScript from './frame.js?raw';

/** One frame's share of the context's stats, but for `shadersCompiled`, which is the total. */
export type FrameStats = Context['stats'];

/** A GL error or an exception, and the line of the program that raised it. */
export interface Problem {
  message: string;
  line?: number;
}

export interface Listeners {
  onStats?: (stats: FrameStats) => void;
  onProblem: (problem: Problem) => void;
}

const FRAME = `<!doctype html>
<html lang="en" style="color-scheme: dark; background: #0a0d14">
<style>canvas { position: fixed; inset: 0; width: 100%; height: 100%; outline-offset: -2px }</style>
<canvas width="640" height="480"></canvas>
<script>${frameScript}</script>`;

export class Stage {
  readonly #container: HTMLElement;
  readonly #listeners: Listeners;
  #port: MessagePort | undefined;

  constructor(container: HTMLElement, listeners: Listeners) {
    this.#container = container;
    this.#listeners = listeners;
  }

  /** Ends whatever is running, and starts `source` with GL, GLU and GLUT as globals. */
  run(source: string): void {
    const { port1, port2 } = new MessageChannel();
    this.#port?.close();
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<{ stats?: FrameStats; problem?: Problem }>) => {
      if (data.stats) this.#listeners.onStats?.(data.stats);
      if (data.problem) this.#listeners.onProblem(data.problem);
    };

    const frame = element('iframe', { title: 'The running program', srcdoc: FRAME, allow: 'fullscreen *' });
    frame.sandbox.add('allow-scripts');
    const start = () => frame.contentWindow?.postMessage({ library, source }, '*', [port2]);
    frame.addEventListener('load', start, { once: true });
    this.#container.replaceChildren(frame);
  }
}
