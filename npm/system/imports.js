// What the C++ calls in JavaScript. Emscripten copies each function into its own script.
mergeInto(LibraryManager.library, {
  funarg_ask: function (words, sizes, count) {
    const request = [];
    for (let i = 0; i < count; i++) {
      const start = HEAPU32[(words >>> 2) + i];
      request.push(HEAPU8.slice(start, start + HEAPU32[(sizes >>> 2) + i]));
    }
    Module.reply = Module.ask(request);
    return Module.reply.length;
  },
  funarg_size_in_reply: function (index) {
    return Module.reply[index].length;
  },
  funarg_copy_from_reply: function (index, place) {
    HEAPU8.set(Module.reply[index], place >>> 0);
  },
  funarg_take_interrupt: function () {
    return Module.takeInterrupt();
  },
});
