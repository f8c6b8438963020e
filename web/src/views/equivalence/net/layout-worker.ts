/** Lays nets out away from the page, which routing the edges of large ones would hold up. */
import { layOutNets } from './layout.js';

self.onmessage = ({ data }: MessageEvent<Parameters<typeof layOutNets>>) =>
  postMessage(layOutNets(...data));
