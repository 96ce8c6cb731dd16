// Every request that a page sends passes through here, so that each survives a failure, a double click and a warning.
"use strict";

(() => {
  const PATIENCE = 300_000;
  const REPEAT_AFTER = 5_000;
  const TROUBLES = { 0: "offline", 401: "expired", 410: "expired", 403: "gone", 404: "gone", 413: "large", 502: "offline", 503: "offline", 504: "offline" };

  /** The ids of the controls whose requests are under way. */
  const pending = new Set();
  let onConsent = null;

  function showTrouble(kind) {
    for (const note of document.querySelectorAll("[data-trouble]")) {
      note.hidden = note.dataset.trouble !== kind;
    }
  }

  /** A browser sends a half-typed date as an empty one, so the server cannot refuse it. */
  function refuseHalfTyped(form) {
    const halfTyped = [...form.elements].filter((field) => field.validity?.badInput);
    form.querySelectorAll(".half-typed").forEach((note) => note.remove());
    for (const field of halfTyped) {
      const name = field.labels[0]?.firstChild.textContent ?? "This field";
      const textContent = `${name} needs ${field.type === "number" ? "a number" : "a date that exists and a time"}, or nothing at all. Nothing was saved.`;
      field.after(Object.assign(document.createElement("div"), { className: "half-typed", role: "alert", textContent }));
    }
    halfTyped[0]?.focus();
    return halfTyped.length > 0;
  }

  /** Returns what puts the focus back after an update: on the same control, or else on the nearest part that is left. */
  function holdFocus() {
    const ids = [];
    for (let element = document.activeElement; element; element = element.parentElement) {
      ids.push(element.id);
    }
    return () => {
      const heir = ids.map((id) => id && document.getElementById(id)).find((element) => element && element.checkVisibility?.() !== false);
      if (heir && document.activeElement.matches("body, [data-consent]")) {
        if (heir.tabIndex < 0) {
          heir.tabIndex = -1;
        }
        heir.focus({ preventScroll: true });
      }
    };
  }

  function askConsent(warning, proceed) {
    document.getElementById("consent-warning").textContent = warning;
    onConsent = proceed;
    PF("consent").show();
  }

  /** Sends a request of PrimeFaces. Its oncomplete runs only if the server has answered. */
  function send(handle, request, extension, confirmed = "", refocus = holdFocus()) {
    const id = request.source.id ?? request.source;
    const control = () => document.getElementById(id);
    const form = control()?.closest("form");
    // A poll is nobody's doing: it neither clears a warning nor moves the focus.
    const pressed = !request.ignoreAutoUpdate;
    if (pending.has(id) || (pressed && form && !request.process?.startsWith(id) && refuseHalfTyped(form))) {
      return jQuery.Deferred().reject().promise();
    }
    const kept = control()?.closest("[data-keep]")?.dataset.keep;
    const tell = (outcome, detail) => document.dispatchEvent(new CustomEvent(`querymark:${outcome}`, { detail: { id, kept, ...detail } }));
    let failed = false;
    pending.add(id);
    control()?.setAttribute("aria-busy", "true");
    tell("sending");
    return handle({
      timeout: PATIENCE,
      ...request,
      promise: undefined,
      params: [...(request.params ?? []), { name: "confirmed", value: confirmed }],
      onerror(response, status) {
        failed = true;
        const trouble = TROUBLES[response.status] ?? "failed";
        if (status !== "abort" && (pressed || trouble === "expired")) {
          showTrouble(trouble);
          tell("failed");
        }
      },
      oncomplete(response, status, args, document_) {
        // After a redirect the control stays busy until the next page is there.
        if (failed || !args.redirect) {
          pending.delete(id);
          control()?.removeAttribute("aria-busy");
        }
        if (failed) {
          return;
        }
        if (pressed) {
          showTrouble(null);
          refocus();
        }
        tell("answered", args);
        if (args.warning) {
          askConsent(args.warning, () => send(handle, request, extension, args.confirms, refocus));
        } else {
          request.oncomplete?.call(this, response, status, args, document_);
        }
      },
    }, extension);
  }

  document.addEventListener("DOMContentLoaded", () => {
    if (!window.PrimeFaces) {
      return;
    }
    // PrimeFaces would disable a button while it waits, which loses the focus, and leave it so if the request fails.
    PrimeFaces.bindButtonInlineAjaxStatus = () => {};
    const handle = PrimeFaces.ajax.Request.handle;
    PrimeFaces.ajax.Request.handle = (request, extension) => send(handle, request, extension);
    jQuery(document)
      .on("pfAjaxStart", () => document.body.classList.add("busy"))
      .on("pfAjaxComplete", () => document.body.classList.remove("busy"));
  });

  Querymark.enhance("[data-consent]", (button) => button.addEventListener("click", () => {
    const proceed = onConsent;
    onConsent = null;
    PF("consent").hide();
    if (button.dataset.consent === "yes") {
      proceed?.();
    }
  }));

  Querymark.enhance("[data-trouble] .close", (button) => button.addEventListener("click", () => showTrouble(null)));

  // The second half of a double click would repeat the action, or land on the dialog that the first has opened.
  document.addEventListener("click", (event) => {
    if (event.detail > 1 && event.target.closest("button, input[type=submit], .ui-commandlink")) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }, true);

  // A form that loads a new page is sent once. It is freed after a while, since a download leaves the page in place.
  const sent = new WeakSet();
  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (sent.has(form)) {
      event.preventDefault();
    } else if (form.method === "post" && !event.defaultPrevented) {
      sent.add(form);
      setTimeout(() => sent.delete(form), REPEAT_AFTER);
    }
  });
})();
