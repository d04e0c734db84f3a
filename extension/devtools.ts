import browser from 'webextension-polyfill';

void browser.devtools.panels.create('Custom Elements', '', '/extension/panel.html');
