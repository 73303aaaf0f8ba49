/** Works a page as someone without a mouse does: every control is reached with the Tab key. */
import type { Locator, Page } from "playwright-core";

const MOST_TABS = 300;

async function reach(target: Locator): Promise<void> {
  // Finding it afresh at each key is slow on a large ship.
  let handle = await target.elementHandle();
  for (let tabs = 0; tabs < MOST_TABS; tabs++) {
    const step = await handle.evaluate((element) => {
      const now = document.activeElement ?? document.body;
      if (now === element) return "there";
      if (!element.isConnected) return "redrawn";
      return now.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab";
    });
    if (step === "there") return;
    if (step === "redrawn") handle = await target.elementHandle();
    else await target.page().keyboard.press(step);
  }
  throw new Error(`the Tab key does not reach ${target}`);
}

export function keyboardOn(page: Page) {
  const { keyboard } = page;
  /** An open dialog has the keyboard to itself. */
  const scope = page.locator("dialog, body:not(:has(dialog))").last();
  const enter = async (target: Locator) => {
    await reach(target);
    await keyboard.press("Enter");
  };
  const field = (label: string | RegExp) => scope.getByLabel(label).first();
  return {
    reach,
    push: (name: string | RegExp) => enter(scope.getByRole("button", { name }).first()),
    follow: (name: string) => enter(page.getByRole("link", { name, exact: true }).first()),
    view: (name: string) => enter(page.getByRole("navigation", { name: "Views" }).getByRole("button", { name })),
    async type(label: string | RegExp, text: string) {
      await reach(field(label));
      await keyboard.press("ControlOrMeta+A");
      await keyboard.type(text);
    },
    /** A list takes the first letters of an option. */
    async choose(label: string | RegExp, option: string) {
      await reach(field(label));
      await keyboard.type(option);
    },
    async keys(...keys: string[]) {
      for (const key of keys) await keyboard.press(key);
    },
  };
}
