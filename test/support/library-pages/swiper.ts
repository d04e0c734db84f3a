import type { LibraryPage } from './library-page.ts';

const slides = (label: string, count: number) =>
  Array.from({ length: count }, (_, index) => `<swiper-slide>${label} ${index + 1}</swiper-slide>`).join('');

/** Swiper has two elements, so the page varies their modules: a gallery with thumbnails, a loop, and set-up by script. */
export const SWIPER: LibraryPage = {
  page: {
    script: `
      import { register } from 'swiper/element/bundle';
      register();
      const reviews = document.querySelector('#reviews');
      Object.assign(reviews, { slidesPerView: 1, scrollbar: true, breakpoints: { 400: { slidesPerView: 2 } } });
      reviews.initialize();
      document.querySelector('#more').addEventListener('click', () => {
        reviews.swiper.appendSlide('<swiper-slide>Another review</swiper-slide>');
        reviews.swiper.slideNext();
      });`,
    html: `
      <title>Lamp</title>
      <style>
        body { font-family: sans-serif; max-width: 40rem; margin: 1rem auto; }
        swiper-container { height: 5rem; margin-bottom: 0.5rem; }
        swiper-slide { display: grid; place-items: center; background: #dde; }
        #gallery { height: 9rem; }
      </style>
      <main id="product">
        <swiper-container id="gallery" navigation="true" pagination="true" pagination-clickable="true" keyboard="true"
          thumbs-swiper="#thumbs">${slides('Photo', 5)}</swiper-container>
        <swiper-container id="thumbs" slides-per-view="5" space-between="8" free-mode="true"
          watch-slides-progress="true">${slides('Thumbnail', 5)}</swiper-container>
        <swiper-container id="related" loop="true" navigation="true" slides-per-view="3" space-between="8">
          ${slides('Product', 6)}
        </swiper-container>
        <swiper-container id="reviews" init="false">${slides('Review', 3)}</swiper-container>
        <button id="more">More reviews</button>
      </main>`,
  },
  ready: `document.querySelector('#reviews').swiper?.initialized`,
  clicks: [
    '#gallery >>> .swiper-button-next',
    { until: 'gallery.swiper.activeIndex === 1' },
    '#gallery >>> .swiper-pagination-bullet:last-child',
    { until: 'gallery.swiper.activeIndex === 4' },
    { selector: 'swiper-slide', text: 'Thumbnail 3' },
    '#related >>> .swiper-button-prev',
    '#more',
    {
      until: 'gallery.swiper.activeIndex === 2 && related.swiper.realIndex === 5 && reviews.swiper.slides.length === 4',
    },
  ],
  part: '#product',
  tags: 2,
  faults: [
    // swiper-element-bundle.mjs: `SwiperSlide.render` appends a `<slot>` on each connection. It lacks the `rendered`
    // guard that the container has.
    /^duplicated-on-reconnect swiper-slide: .*<slot>/,
    /^ineffective-slot swiper-slide: .*more than once/,
  ],
};
