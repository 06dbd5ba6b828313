// What the signs in a diagram mean, and what the keys do.
/* exported makeLegend */

/** @param {[string, string][]} keys Each with what it does. */
function makeLegend(keys) {
  const arrow = (/** @type {string} */ colour, look = "", head = colour) =>
    `<svg aria-hidden="true" viewBox="0 0 48 14" height="1em"><path d="M0 7H39" stroke="${colour}" stroke-width="1.8" ${look}/>` +
    `<polygon points="47,7 38,3 38,11" fill="${head}" stroke="${colour}"/></svg>`;
  const signs = [
    ["<b>F2</b> fib(3)", "a frame, and the call or the form that has made it"],
    ["<dfn>n</dfn>", "in the program, the binder of the name that is looked up or assigned"],
    ['<b class="current">current</b>', "the frame in which the step happens"],
    ['<b class="search">search 1</b>', "the path of the lookup"],
    ['<b class="changed">35</b>', "what the step has made or changed"],
    ['<b class="label">V1</b>', "a function λ, pair L, vector V, structure S, promise P, cell C or upvalue U"],
    [arrow("#6b6b6b"), "from a slot to its value"],
    ["<code>[•|/]</code>", "a pair, whose slash is the empty list"],
    [arrow("#222222"), "to a frame's parent, or its uplink"],
    [arrow("#0072b2", "", "white"), "to the frame that a function carries"],
    [arrow("#0072b2", 'stroke-dasharray="5 3"'), "to the slot of an open upvalue"],
    [arrow("#c43e00", 'stroke-dasharray="5 3"'), "to a frame that has been popped"],
    ['<code class="rule">(* 6 □)</code>', "the work that waits for a call's value"],
  ];
  const table = (/** @type {string[][]} */ entries) =>
    `<dl>${entries.map(([sign, meaning]) => `<dt>${sign}</dt><dd>${meaning}</dd>`).join("")}</dl>`;
  const legend = Object.assign(document.createElement("aside"), { id: "legend", hidden: true, tabIndex: 0, ariaLabel: "Legend" });
  legend.innerHTML = table(signs) + table(keys.map(([key, job]) => [`<b>${key}</b>`, job]));
  return legend;
}
