function valid(port, host) { return typeof port === "number" && port >= 1 && port <= 65535 && host != null; }

console.log(valid(80, "a"), valid(0, "a"), valid(80, undefined))
console.log([1, "two", [3], { four: 4 }].map((item) => typeof item === "string" || (Array.isArray(item) && item.length === 1) || (item !== null && (typeof item === "object" || typeof item === "function") && "five" in item)))
