// Scrolls the container that this stands in to the top of the panel, whenever `data` changes.
export default function ({ data, parentElement }) {
  if (parentElement.revealed === data) return;
  parentElement.revealed = data;
  const container = parentElement.closest("[data-testid=stVerticalBlock]");
  // Its content may still be loading, and a short panel cannot scroll.
  Object.assign(container.style, { minHeight: "80vh", scrollMarginTop: "6rem" });
  container.scrollIntoView();
}
