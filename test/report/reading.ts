/** Waiting for what a page says. */
import type { Page } from "playwright-core";
import { expect } from "vitest";

export const textOf = (page: Page, selector: string) => expect.poll(() => page.locator(selector).innerText());

export const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name }).first().click();
