import { fromFragment, toFragment } from "./address.ts";
import { examples } from "./examples.ts";
import { Console } from "./page/console.ts";
import { byId } from "./page/elements.ts";
import { connectTabs } from "./page/tabs.ts";
import { Panes } from "./panes.ts";

const menu = byId<HTMLSelectElement>("examples");
const notice = byId("notice");
const panes = new Panes(remember);
const output = new Console((place) => panes.goTo(place));

/** Never runs the program: it may have come in a link from anyone. */
function openAddress(): void {
  const { source = examples[0].source, problem = "" } = fromFragment(location.hash);
  output.clear();
  panes.open(source);
  describe(problem);
}

function remember(): void {
  history.replaceState(null, "", toFragment(panes.text));
  describe("");
}

function describe(problem: string): void {
  const { text } = panes;
  menu.value = examples.find(({ source }) => source === text)?.title ?? "";
  notice.textContent = problem;
}

async function share(button: HTMLElement): Promise<void> {
  remember();
  try {
    await navigator.clipboard.writeText(location.href);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy link"), 1500);
  } catch {
    notice.textContent = "The browser would not copy. The link is in its address bar.";
  }
}

menu.append(...examples.map(({ title }) => new Option(title)));
menu.addEventListener("change", () => {
  const { source } = examples.find(({ title }) => title === menu.value)!;
  // A new entry in the history, so that Back returns to what was being written.
  remember();
  history.pushState(null, "", toFragment(source));
  openAddress();
});
byId("run").addEventListener("click", () => output.run(panes.text));
byId("share").addEventListener("click", () => share(byId("share")));
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  output.run(panes.text);
});
addEventListener("hashchange", openAddress);
connectTabs(byId("tabs"));
openAddress();

// The page works while the colours load.
const { loadColours } = await import("./editor/colours.ts");
panes.colour(await loadColours());
