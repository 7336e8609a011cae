// Words in both languages, as `{zh, en}`. The twin of qa/text.py.

export const text = (zh, en) => ({ zh, en });

export const say = (words, language) => (words?.zh === undefined ? String(words) : words[language]);

/** Fills `{name}` places. A part that is itself a pair gives each language its own half. */
export function format(words, parts) {
  const filled = (language) => words[language].replace(/\{(\w+)\}/g, (_, name) => say(parts[name], language));
  return text(filled("zh"), filled("en"));
}

export const listed = (items) =>
  text(items.map((item) => say(item, "zh")).join("、"), items.map((item) => say(item, "en")).join(", "));

// Python's white space, which is not quite JavaScript's.
const SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

export function stripped(words) {
  let [start, end] = [0, words.length];
  while (start < end && SPACE.test(words[start])) start += 1;
  while (start < end && SPACE.test(words[end - 1])) end -= 1;
  return words.slice(start, end);
}

export const withoutSpaces = (words) => words.split(SPACE).join("");
