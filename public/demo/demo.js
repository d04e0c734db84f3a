import './elements/activity-log.js';
import './elements/info-card.js';
import './elements/plant-bed.js';
import './elements/star-rating.js';

const log = document.querySelector('activity-log');
const beds = document.querySelectorAll('plant-bed');

log.add('Opened the vents');
log.add('Turned on the sensors');

document.addEventListener('bed-watered', ({ detail }) => log.add(`Watered ${detail.name}`));

document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  const { crop, taste } = event.target.elements;
  log.add(`Harvested ${crop.value}: ${taste.value} of 5`);
});

// The beds dry out in turn.
let turn = 0;
setInterval(() => {
  const bed = beds[turn++ % beds.length];
  if (bed.moisture > 10) bed.moisture -= 3;
  else bed.water();
}, 3000);

setTimeout(() => void import('./elements/weather-outlook.js'), 600);
