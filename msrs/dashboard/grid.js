// Draws the table that grid.py describes. Text enters the page as text nodes only.

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function draw(data, onClick) {
  const table = document.createElement("table");
  table.setAttribute("aria-label", data.name);

  function addRow(section, tag, fill) {
    const row = add(section, "tr");
    data.fields.forEach((field, column) => {
      const cell = add(row, tag);
      cell.classList.toggle("numeric", field.is_numeric);
      if (column < data.frozen) {
        cell.classList.add("frozen");
        cell.style.left = `var(--left-${column})`;
      }
      fill(cell, field, column);
    });
  }

  addRow(add(table, "thead"), "th", (cell, field) => {
    const name = add(cell, "span", field.name);
    name.classList.toggle("long", field.name.length > 23);
    name.classList.toggle("short", field.name.length < 15 && !field.number);
    if (field.number) add(cell, "small", field.number);
  });
  const body = add(table, "tbody");
  data.rows.forEach((texts, row) =>
    addRow(body, "td", (cell, field, column) => {
      const text = texts[column];
      if (field.click && text) {
        const button = add(cell, "button", text);
        button.className = field.click;
        button.onclick = () => onClick({ row, column });
      } else {
        cell.textContent = text;
        cell.classList.toggle("prose", text.length > 45);
      }
    }),
  );
  if (data.total.length) {
    addRow(add(table, "tfoot"), "td", (cell, _, column) => (cell.textContent = data.total[column]));
  }
  return table;
}

export default function ({ data, parentElement, setTriggerValue }) {
  const grid = parentElement.querySelector(".grid");
  grid.report = (cell) => setTriggerValue("clicked", cell);
  const content = JSON.stringify(data);
  if (grid.content !== content) {
    grid.content = content;
    grid.replaceChildren(draw(data, (cell) => grid.report(cell)));
    grid.scrollTop = 0;
  }

  const headings = [...grid.querySelectorAll("th.frozen")];
  const observer = new ResizeObserver(() => {
    let left = 0;
    headings.forEach((heading, column) => {
      grid.style.setProperty(`--left-${column}`, `${left}px`);
      left += heading.getBoundingClientRect().width;
    });
  });
  headings.forEach((heading) => observer.observe(heading));
  return () => observer.disconnect();
}
