import { render } from 'preact';
import { EmbedPage, isEmbedded } from './embed/frame.js';
import { sharedEngine } from './engine/client.js';
import { App } from './shell/app.js';
import { adoptStyles } from './styles/sheet.js';

// The worker compiles the engine while the page is laid out.
sharedEngine();
adoptStyles(document);
render(isEmbedded() ? <EmbedPage /> : <App />, document.body);
