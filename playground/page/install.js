// Only the visitor's browser knows where the site is.
const { href } = /** @type {HTMLAnchorElement} */ (document.getElementById("download"));
for (const place of document.querySelectorAll(".package")) place.textContent = href;
