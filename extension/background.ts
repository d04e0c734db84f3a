performance.now();
