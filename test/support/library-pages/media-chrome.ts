import type { LibraryPage } from './library-page.ts';

export const MEDIA_CHROME: LibraryPage = {
  page: {
    // The medium is a minute of silence: a WAV file with 8,000 one-byte samples a second.
    script: `
      import 'media-chrome';
      import 'media-chrome/menu';
      const samples = new Uint8Array(60 * 8000).fill(128);
      const wav = new Blob([
        'RIFF', Uint32Array.of(36 + samples.length), 'WAVEfmt ', Uint32Array.of(16), Uint16Array.of(1, 1),
        Uint32Array.of(8000, 8000), Uint16Array.of(1, 8), 'data', Uint32Array.of(samples.length), samples,
      ], { type: 'audio/wav' });
      const captions = new Blob(['WEBVTT\\n\\n00:00.000 --> 01:00.000\\nSilence'], { type: 'text/vtt' });
      document.querySelector('track').src = URL.createObjectURL(captions);
      document.querySelector('video').src = URL.createObjectURL(wav);`,
    html: `
      <title>Player</title>
      <style>media-controller { display: block; width: 44rem; height: 22rem; margin: 1rem auto; }</style>
      <media-controller id="player" autohide="-1" novolumepref nomutedpref nosubtitleslangpref>
        <video id="video" slot="media" preload="auto" muted playsinline>
          <track kind="captions" srclang="en" label="English">
        </video>
        <media-loading-indicator slot="centered-chrome" noautohide></media-loading-indicator>
        <media-error-dialog slot="dialog"></media-error-dialog>
        <media-playback-rate-menu hidden anchor="auto"></media-playback-rate-menu>
        <media-control-bar>
          <media-play-button></media-play-button>
          <media-seek-backward-button seekoffset="10"></media-seek-backward-button>
          <media-seek-forward-button seekoffset="10"></media-seek-forward-button>
          <media-time-range></media-time-range>
          <media-time-display showduration></media-time-display>
          <media-mute-button></media-mute-button>
          <media-volume-range></media-volume-range>
          <media-captions-button></media-captions-button>
          <media-playback-rate-menu-button></media-playback-rate-menu-button>
          <media-fullscreen-button></media-fullscreen-button>
        </media-control-bar>
      </media-controller>`,
  },
  ready: `document.querySelector('media-time-range[mediaduration]')`,
  clicks: [
    'media-play-button',
    { until: '!video.paused' },
    'media-play-button',
    'media-seek-forward-button',
    { until: 'video.paused && video.currentTime >= 10' },
    'media-time-range',
    'media-time-display',
    'media-mute-button',
    'media-volume-range',
    'media-captions-button',
    { until: `!video.muted && video.volume < 1 && video.textTracks[0].mode === 'showing'` },
    'media-playback-rate-menu-button',
    { selector: 'media-playback-rate-menu >>> media-chrome-menu-item', text: '1.5x' },
    { until: 'video.playbackRate === 1.5' },
  ],
  part: '#player',
  tags: 15,
  faults: [],
};
