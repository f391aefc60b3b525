/** The list of files. Only a screenful or two is ever in the document, however long it is. */
class Index {
  static PAGE = 200;
  static STATES = {
    all: () => true,
    errors: (file) => file.counts[0] > 0,
    findings: (file) => Object.keys(file.rules).length > 0,
    clean: (file) => !file.cause && !Index.STATES.findings(file),
    unchecked: (file) => Boolean(file.cause),
  };

  #element = (id) => document.getElementById(id);

  constructor() {
    this.files = JSON.parse(this.#element("files").textContent).map(([path, link, status, counts, rules, cause]) => (
      { path, link, status, counts, rules, cause, folded: path.toLowerCase() }
    ));
    // Kept in the history, so that coming back from a drawing finds the list as it was left.
    this.choice = history.state ?? { search: "", state: "all", rule: "", sort: "0", shown: Index.PAGE };
    for (const name of ["search", "state"]) {
      this.#element(name).value = this.choice[name];
      this.#element(name).addEventListener("input", (event) => this.#update({ [name]: event.target.value }));
    }
    this.#element("index").addEventListener("click", (event) => this.#click(event.target));
    this.#element("by-rule").addEventListener("keydown", (event) => event.key === "Enter" && this.#click(event.target));
    window.addEventListener("beforeprint", () => this.#element("index").hidden || this.#draw(Infinity));
    window.addEventListener("afterprint", () => this.#draw(this.choice.shown));
    this.#draw(this.choice.shown);
  }

  #click(target) {
    const { rule, sort, action } = target.closest("[data-rule], [data-sort], [data-action]")?.dataset ?? {};
    if (rule) this.#update({ rule: rule === this.choice.rule ? "" : rule });
    else if (sort) this.#update({ sort });
    else if (action === "print") window.print();
    else if (target.id === "rule") this.#update({ rule: "" });
    else if (target.id === "more") this.#update({ shown: this.choice.shown + Index.PAGE });
  }

  #update(change) {
    this.choice = { ...this.choice, shown: Index.PAGE, ...change };
    history.replaceState(this.choice, "");
    this.#draw(this.choice.shown);
  }

  #matching() {
    const { search, state, rule, sort } = this.choice;
    const words = search.toLowerCase().split(/\s+/);
    const files = this.files.filter((file) =>
      Index.STATES[state](file) && (!rule || rule in file.rules) && words.every((word) => file.folded.includes(word)));
    const byName = new Intl.Collator(document.documentElement.lang, { numeric: true }).compare;
    const more = (a, b, column) => b.counts[column] - a.counts[column];
    const graver = (a, b) => more(a, b, sort) || more(a, b, 0) || Boolean(b.cause) - Boolean(a.cause) || more(a, b, 1);
    return files.sort(sort === "path" ? (a, b) => byName(a.path, b.path) : graver);
  }

  #draw(most) {
    const { rule, sort } = this.choice;
    const files = this.#matching();
    const rows = document.createDocumentFragment();
    for (const file of files.slice(0, most)) rows.append(this.#row(file));
    this.#element("rows").replaceChildren(rows);
    this.#element("matching").textContent = files.length;
    this.#element("more").hidden = files.length <= most;
    Object.assign(this.#element("rule"), { hidden: !rule, textContent: `${rule} ×` });
    for (const row of document.querySelectorAll("[data-rule]")) row.classList.toggle("chosen", row.dataset.rule === rule);
    for (const each of document.querySelectorAll("[data-sort]")) each.setAttribute("aria-pressed", each.dataset.sort === sort);
  }

  #row(file) {
    const made = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const row = made("tr");
    const name = row.insertCell();
    name.append(made("a", { href: file.link, textContent: file.path }));
    if (file.cause) {
      name.append(made("p", { className: file.status === "unreadable" ? "error" : "warning", textContent: file.cause }));
    }
    row.append(...file.counts.map((count, column) => made("td", { className: `n ${TONES[column]}`, textContent: count || "" })));
    return row;
  }
}

/** In a report of one file, each drawing waits in a template until its link is followed. */
let viewer = null;

function followLink() {
  const template = document.getElementById(`file-${location.hash.slice(1)}`);
  viewer?.close();
  document.getElementById("index").hidden = Boolean(template);
  viewer = template && new Viewer(document.body.appendChild(template.content.firstElementChild.cloneNode(true)));
}

new Index();
window.addEventListener("hashchange", followLink);
followLink();
