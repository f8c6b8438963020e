import { useState } from 'preact/hooks';
import { Dialog } from '../ui/dialog.js';

export function Footer() {
  const [showsLicences, setShowsLicences] = useState(false);
  // The build writes them into the page, which a development server does not.
  const licences = document.getElementById('notices');
  return (
    <footer class="colophon">
      After Bonelli, Kesner and Viso,{' '}
      <cite>A Strong Bisimulation for a Classical Term Calculus</cite> (LMCS, 2024), to whose
      sections the examples refer. Everything runs in your browser.{' '}
      {licences && (
        <button type="button" class="link" onClick={() => setShowsLicences(true)}>
          Licences
        </button>
      )}
      {showsLicences && (
        <Dialog title="Licences" onClose={() => setShowsLicences(false)}>
          <pre>{licences?.textContent}</pre>
        </Dialog>
      )}
    </footer>
  );
}
