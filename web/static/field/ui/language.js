// The reader's language. The choice is the office pages' cookie, so both follow it.
import { change } from "../data/state.js";
import { format, say, text } from "../rules/text.js";

const preferred = navigator.languages.map((tag) => tag.slice(0, 2)).find((tag) => tag === "zh" || tag === "en");

export let language = /(?:^|; )lang=(zh|en)/.exec(document.cookie)?.[1] ?? preferred ?? "zh";

export const t = (zh, en, parts) => (parts ? format(text(zh, en), parts) : text(zh, en))[language];

export const spoken = (words) => say(words, language);

export function markLanguage() {
  document.documentElement.lang = language === "zh" ? "zh-CN" : "en";
  document.title = `${t("现场记录", "Field app")} · pipeqa`;
}

export function chooseLanguage(choice) {
  language = choice;
  document.cookie = `lang=${choice}; path=/; max-age=${400 * 86400}; samesite=lax`;
  markLanguage();
  change({});
}
