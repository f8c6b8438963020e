// Imported first, so that the worker is asked for before any other module runs.
import { sharedEngine } from './client.js';

sharedEngine();
