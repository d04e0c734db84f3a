import type { PageOptions } from './site.ts';

const IONIC = '/node_modules/@ionic/core';
const ICON =
  "data:image/svg+xml;utf8,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><circle cx='4' cy='4' r='4'/></svg>";

/**
 * A screen of over 30 kinds of Ionic component, each loaded when first used: `tab.goto(site.page(IONIC_PAGE))`. It is
 * ready once `ion-app` has the class `hydrated`.
 */
export const IONIC_PAGE: PageOptions = {
  html: `
    <title>Trips</title>
    <script type="module" src="${IONIC}/dist/ionic/ionic.esm.js"></script>
    <link rel="stylesheet" href="${IONIC}/css/ionic.bundle.css">
    <ion-app>
      <ion-header>
        <ion-toolbar>
          <ion-title>Trips</ion-title>
          <ion-buttons slot="end"><ion-button id="delete">Delete</ion-button></ion-buttons>
        </ion-toolbar>
      </ion-header>
      <ion-content>
        <div id="trips">
          <ion-searchbar id="search"></ion-searchbar>
          <ion-segment value="next">
            <ion-segment-button value="next"><ion-label>Next</ion-label></ion-segment-button>
            <ion-segment-button id="past" value="past"><ion-label>Past</ion-label></ion-segment-button>
          </ion-segment>
          <ion-list>
            <ion-item>
              <ion-input id="name" label="Name"><ion-icon slot="start" icon="${ICON}"></ion-icon></ion-input>
            </ion-item>
            <ion-item><ion-textarea><div slot="label">Notes</div></ion-textarea></ion-item>
            <ion-item><ion-checkbox id="insured">Insured</ion-checkbox></ion-item>
            <ion-item><ion-toggle id="alerts">Alerts</ion-toggle></ion-item>
            <ion-item><ion-range value="40"><div slot="label">Budget</div></ion-range></ion-item>
            <ion-item>
              <ion-select label="Class" value="second">
                <ion-select-option value="first">First</ion-select-option>
                <ion-select-option value="second">Second</ion-select-option>
              </ion-select>
            </ion-item>
            <ion-radio-group value="train">
              <ion-item><ion-radio value="train">Train</ion-radio></ion-item>
              <ion-item><ion-radio id="ferry" value="ferry">Ferry</ion-radio></ion-item>
            </ion-radio-group>
            <ion-item><ion-label>Tickets</ion-label><ion-badge slot="end">2</ion-badge></ion-item>
          </ion-list>
          <ion-card>
            <ion-card-header><ion-card-title>Lisbon</ion-card-title></ion-card-header>
            <ion-card-content><ion-chip>May</ion-chip><ion-note>Four nights</ion-note></ion-card-content>
          </ion-card>
          <ion-accordion-group>
            <ion-accordion value="map">
              <ion-item id="map" slot="header"><ion-label>Map</ion-label></ion-item>
              <div slot="content"><ion-progress-bar value="0.5"></ion-progress-bar></div>
            </ion-accordion>
          </ion-accordion-group>
        </div>
        <ion-fab slot="fixed" vertical="bottom" horizontal="end"><ion-fab-button>+</ion-fab-button></ion-fab>
        <ion-modal trigger="delete">
          <ion-content><ion-button id="cancel" onclick="this.closest('ion-modal').dismiss()">Cancel</ion-button></ion-content>
        </ion-modal>
      </ion-content>
    </ion-app>`,
};
