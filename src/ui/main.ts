import '../core/no-eval.ts';
import './app.css';
import './controls.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { enableOffline, capturePristineCopy } from './hosting.ts';

const target = document.getElementById('app');
const isSupported = CSS.supports('color', 'light-dark(#000, #fff)') && 'withResolvers' in Promise;

if (target && isSupported) {
  capturePristineCopy();
  mount(App, { target });
  enableOffline();
} else {
  document.getElementById('old-browser')?.classList.add('shown');
}
