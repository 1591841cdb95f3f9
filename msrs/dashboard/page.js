// Streamlit adds a step to the history for each change of the address, so Back would land on an
// address that the page at once fills in again. Here only a change of page is a step.
history.pushState = (state, title, url) => {
  const isSamePage = new URL(url, location.href).pathname === location.pathname;
  History.prototype[isSamePage ? "replaceState" : "pushState"].call(history, state, title, url);
};

// Another site could show the dashboard in a frame, and lead the user to click a decision in it.
if (window.top !== window.self) document.body.replaceChildren("Open the dashboard in a tab of its own.");

if (!window.msrsListens) {
  window.msrsListens = true;

  // A page can write its defaults before Streamlit has moved to its address, and they would land in
  // the step of the page before. So the step is made at the click.
  addEventListener("click", (event) => {
    const link = event.target.closest?.("a[data-testid=stPageLink-NavLink]");
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) history.pushState({}, "", link.href);
  }, true);

  // A button that is drawn anew loses the focus, and a panel hears only the keys within it.
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !event.target.closest?.("[role=dialog]")) {
      document.querySelector("[role=dialog] button[aria-label=Close]")?.click();
    }
  });
}
