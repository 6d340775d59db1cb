import { asyncDeference as $asyncDeference } from "deference/runtime"; let requests = 0
async function fetchUser(id) { return ({ id, request: ++requests }); }

const user = $asyncDeference(async () => await fetchUser(1), "user")
const admin = $asyncDeference(async () => await fetchUser(0), "admin");

console.log(requests, user.value === user.value)
console.log(await user.value, await admin.value, await admin.value)
