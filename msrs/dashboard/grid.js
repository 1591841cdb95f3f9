// Draws a table. Text enters the page as text nodes only.
//
// data:   name, frozen, total, rows of {key, is_marked, cells}, the key that is picked, and
//         fields of {name, heading, number, is_numeric, is_right, wraps, click, sort, filter}
// events: {kind: "pick", field, key}, {kind: "sort", field} and {kind: "filter", field, text}

const MARKS = { ascending: "▲", descending: "▼", size: "±▼" };

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function draw(data, report) {
  const table = document.createElement("table");
  table.setAttribute("aria-label", data.name);

  function addRow(section, tag, fill) {
    const row = add(section, "tr");
    data.fields.forEach((field, column) => {
      const cell = add(row, tag);
      cell.classList.toggle("right", field.is_right);
      if (column < data.frozen) {
        cell.classList.add("frozen");
        cell.style.left = `var(--left-${column})`;
      }
      fill(cell, field, column);
    });
  }

  const head = add(table, "thead");
  addRow(head, "th", (cell, field) => {
    if (!field.name) return;
    const button = add(cell, "button");
    button.title = "Sort";
    button.onclick = () => report({ kind: "sort", field: field.name });
    const heading = add(button, "span", field.heading);
    heading.classList.toggle("long", field.heading.length > 23);
    heading.classList.toggle("short", field.heading.length < 15 && !field.number);
    if (field.sort) {
      heading.dataset.mark = MARKS[field.sort];
      cell.setAttribute("aria-sort", field.sort === "size" ? "other" : field.sort);
    }
    if (field.number) add(button, "small", field.number);
  });
  addRow(head, "td", (cell, field) => {
    if (!field.name) return;
    const input = add(cell, "input");
    input.size = 1;
    input.name = field.name;
    input.value = field.filter;
    input.placeholder = field.is_numeric ? "> 0" : "filter";
    input.setAttribute("aria-label", `Filter ${field.heading}`);
    input.onchange = () => report({ kind: "filter", field: field.name, text: input.value });
  });

  const body = add(table, "tbody");
  data.rows.forEach(({ key, cells }) =>
    addRow(body, "td", (cell, field, column) => {
      const text = cells[column];
      if (field.click && text) {
        const button = add(cell, "button", text);
        button.className = field.click;
        button.onclick = () => report({ kind: "pick", field: field.name, key });
      } else {
        cell.textContent = text;
        cell.classList.toggle("prose", field.wraps > 0);
        if (field.wraps) cell.style.minWidth = `${field.wraps}em`;
        cell.classList.toggle("long", text.length > 100 && !field.wraps);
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
  grid.report = (event) => setTriggerValue("event", event);
  const content = JSON.stringify({ ...data, picked: null });
  if (grid.content !== content) {
    const typing = grid.querySelector("input:focus");
    if (typing) typing.onchange = null;
    grid.content = content;
    grid.replaceChildren(draw(data, (event) => grid.report(event)));
    grid.scrollTop = 0;
    const same = [...grid.querySelectorAll("input")].find((input) => input.name === typing?.name);
    if (same) {
      same.focus({ preventScroll: true });
      same.select();
    }
  }
  grid.querySelectorAll("tbody tr").forEach((row, n) => {
    row.classList.toggle("marked", data.rows[n].is_marked);
    row.classList.toggle("picked", JSON.stringify(data.rows[n].key) === JSON.stringify(data.picked));
  });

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
