import type { Theory } from '../../../../wasm/protocol/index.js';

export interface Pair {
  left: string;
  right: string;
  theory: Theory;
}

export const sides = ['left', 'right'] as const;

/** Each theory's sign, what tells it from others of that sign, and whose nets it compares. */
export const theories: Record<Theory, { sign: string; of: string; nets: string }> = {
  structural: { sign: '≃', of: 'structural', nets: '' },
  tau: {
    sign: 'τ',
    of: 'on λμ',
    nets: 'These are the nets of the plain forms, where a redex has become an explicit operator.',
  },
  laurent: {
    sign: 'σ',
    of: 'Laurent',
    nets: 'Under $ρ$ a $μ$ only passes its wire on, so none is drawn; a $λ$ and the argument that reaches it make a substitution.',
  },
  regnier: {
    sign: 'σ',
    of: 'Regnier',
    nets: 'These are the nets of the plain forms, where a redex has become a substitution.',
  },
  'regnier-es': { sign: 'σ', of: 'Regnier, with substitutions', nets: '' },
  'laurent-es': {
    sign: 'σ',
    of: 'Laurent, on ΛM',
    nets: 'Under $ρ$ a $μ$ only passes its wire on, so none is drawn.',
  },
};
