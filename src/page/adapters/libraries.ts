import type { Adapter } from './adapter.ts';
import { angular } from './angular.ts';
import { atomico } from './atomico.ts';
import { fast } from './fast.ts';
import { gluon } from './gluon.ts';
import { haunted } from './haunted.ts';
import { heresy } from './heresy.ts';
import { hybrids } from './hybrids.ts';
import { hyperHtml } from './hyperhtml.ts';
import { lit } from './lit.ts';
import { lwc } from './lwc.ts';
import { polymer } from './polymer.ts';
import { preact } from './preact.ts';
import { react } from './react.ts';
import { slim } from './slim.ts';
import { solid } from './solid.ts';
import { stencil } from './stencil.ts';
import { svelte } from './svelte.ts';
import { symbiote } from './symbiote.ts';
import { ui5 } from './ui5.ts';
import { vue } from './vue.ts';

/** The first that matches a definition serves it. */
export const ADAPTERS: Adapter[] = [
  lit,
  polymer,
  fast,
  stencil,
  gluon,
  hybrids,
  vue,
  svelte,
  angular,
  preact,
  atomico,
  haunted,
  slim,
  symbiote,
  hyperHtml,
  heresy,
  ui5,
  lwc,
  solid,
  react,
];
