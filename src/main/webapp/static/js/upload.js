// Refuses files that are too large before they are sent.
"use strict";

Querymark.enhance("input[data-most-megabytes]", (input) => {
  input.addEventListener("change", () => {
    const limit = Number(input.dataset.mostMegabytes);
    const megabytes = [...input.files].reduce((sum, file) => sum + file.size, 0) / 2 ** 20;
    input.setCustomValidity(megabytes > limit ? `This is ${Math.ceil(megabytes)} MB, and the limit is ${limit} MB.` : "");
    input.reportValidity();
  });
});
