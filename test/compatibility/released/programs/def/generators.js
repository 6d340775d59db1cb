function* words(text) {
  for (const word of text.split(" ")) yield word
}
async function* shout(text) {
  for (const word of words(text)) yield await Promise.resolve(word.toUpperCase())
}

console.log([...words("one two")])
for await (const word of shout("a b")) console.log(word)
