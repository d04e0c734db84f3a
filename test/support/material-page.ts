import type { PageOptions } from './site.ts';

// prettier-ignore
const COMPONENTS = [
  'button/filled-button', 'button/outlined-button', 'button/text-button', 'checkbox/checkbox', 'chips/chip-set',
  'chips/filter-chip', 'dialog/dialog', 'divider/divider', 'fab/fab', 'icon/icon', 'iconbutton/icon-button', 'list/list',
  'list/list-item', 'menu/menu', 'menu/menu-item', 'progress/circular-progress', 'progress/linear-progress',
  'radio/radio', 'select/outlined-select', 'select/select-option', 'slider/slider', 'switch/switch', 'tabs/primary-tab',
  'tabs/tabs', 'textfield/outlined-text-field',
];

/** An order form of 25 kinds of Material Web component: `tab.goto(site.page(MATERIAL_PAGE))`. */
export const MATERIAL_PAGE: PageOptions = {
  script: `
    ${COMPONENTS.map((name) => `import '@material/web/${name}.js';`).join('\n')}
    document.querySelector('#more').addEventListener('click', () => document.querySelector('md-menu').show());
    document.querySelector('#delete').addEventListener('click', () => document.querySelector('md-dialog').show());`,
  html: `
    <title>Order</title>
    <main id="order">
      <md-tabs>
        <md-primary-tab><md-icon slot="icon">+</md-icon>Order</md-primary-tab>
        <md-primary-tab id="history">History</md-primary-tab>
      </md-tabs>
      <form onsubmit="return false">
        <md-outlined-text-field id="name" name="name" label="Name" required>
          <md-icon slot="leading-icon">@</md-icon>
        </md-outlined-text-field>
        <md-outlined-select id="size" name="size" label="Size">
          <md-select-option value="s" selected><div slot="headline">Small</div></md-select-option>
          <md-select-option id="large" value="l"><div slot="headline">Large</div></md-select-option>
        </md-outlined-select>
        <label><md-checkbox id="gift" touch-target="wrapper"></md-checkbox>Gift</label>
        <label><md-radio name="speed" value="slow" checked></md-radio>Slow</label>
        <label><md-radio id="fast" name="speed" value="fast"></md-radio>Fast</label>
        <label><md-switch id="updates" icons></md-switch>Updates</label>
        <md-slider id="amount" min="1" max="9" value="3" labeled ticks></md-slider>
        <md-chip-set><md-filter-chip id="vegan" label="Vegan"></md-filter-chip></md-chip-set>
        <md-filled-button id="save">Save</md-filled-button>
        <md-outlined-button id="delete" type="button">Delete</md-outlined-button>
      </form>
      <span style="position: relative">
        <md-icon-button id="more" aria-label="More"><md-icon>:</md-icon></md-icon-button>
        <md-menu anchor="more"><md-menu-item id="copy"><div slot="headline">Copy</div></md-menu-item></md-menu>
      </span>
      <md-list>
        <md-list-item type="button">Apples<div slot="supporting-text">Two kilos</div></md-list-item>
        <md-divider></md-divider>
        <md-list-item><div slot="headline">Pears</div><md-icon slot="end">!</md-icon></md-list-item>
      </md-list>
      <md-linear-progress value="0.6"></md-linear-progress>
      <md-circular-progress value="0.3"></md-circular-progress>
      <md-fab label="Add"><md-icon slot="icon">+</md-icon></md-fab>
      <md-dialog>
        <div slot="headline">Delete the order?</div>
        <form slot="content" id="confirm" method="dialog">This cannot be undone.</form>
        <div slot="actions"><md-text-button id="cancel" form="confirm">Cancel</md-text-button></div>
      </md-dialog>
    </main>`,
};
