// Streamlit adds a step to the history for each change of the address, so Back would land on an
// address that the page at once fills in again. Here only a change of page is a step.
history.pushState = (state, title, url) => {
  const isSamePage = new URL(url, location.href).pathname === location.pathname;
  History.prototype[isSamePage ? "replaceState" : "pushState"].call(history, state, title, url);
};

// Another site could show the dashboard in a frame, and lead the user to click a decision in it.
if (window.top !== window.self) document.body.replaceChildren("Open the dashboard in a tab of its own.");
