// All that runs in the sandbox's frame: it starts the worker, and passes messages on.
addEventListener('message', function start({ source, data, ports: [port] }: MessageEvent<string>) {
  if (source !== parent || !port) return;
  removeEventListener('message', start);
  try {
    const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
    let hasAnswered = false;
    worker.addEventListener('message', (event) => {
      hasAnswered = true;
      port.postMessage(event.data);
    });
    worker.addEventListener('error', (event) => {
      // Later ones are thrown by timers that the code has set.
      event.preventDefault();
      if (!hasAnswered) port.postMessage('error');
    });
    port.addEventListener('message', (event) => worker.postMessage(event.data));
    port.start();
    port.postMessage('started');
  } catch {
    port.postMessage('error');
  }
});
