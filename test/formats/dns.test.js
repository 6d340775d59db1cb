import packet from "dns-packet";
import { expect, test } from "vitest";
import { EncumberError } from "../../dist/runtime.js";
import { loadFormat, survives } from "./format.js";

const { Dns } = await loadFormat("dns");
const name = "example.org";
const plain = packet.encode({
  type: "response",
  questions: [{ type: "A", name }],
  answers: [
    { type: "A", name, data: "192.0.2.1" },
    { type: "AAAA", name, data: "2001:db8::1" },
    { type: "MX", name, data: { preference: 5, exchange: `mail.${name}` } },
    { type: "TXT", name, data: ["a", "b"] },
    { type: "SRV", name, data: { port: 80, target: name } },
  ],
  authorities: [{ type: "SOA", name, data: { mname: name, rname: name, serial: 1 } }],
  additionals: [{ type: "OPT", name: ".", udpPayloadSize: 4096 }],
});

// dns-packet reads pointers but writes none. Here the third answer's name points into the second's data.
const fromHex = (text) => Buffer.from(text.replace(/\s/g, ""), "hex");
const compressed = fromHex(`
  0001 8180 0001 0003 0000 0000   07 6578616d706c65 03 6f7267 00 0001 0001
  c00c 0010 0001 0000003c 0002 0161
  c00c 0005 0001 0000003c 0006 03777777 c00c
  c037 0001 0001 0000003c 0004 c0000201`);

survives(Dns, { "a response": plain, "one with pointers": compressed });

test("dns-packet reads a message after an edit has moved what a pointer leads to", () => {
  const message = Dns.decode(compressed);
  const names = [name, name, `www.${name}`];
  expect(message.answers.map((answer) => answer.name.text)).toEqual(names);
  message.answers[0].data = ["a longer text"];
  const { answers } = packet.decode(Buffer.from(Dns.encode(message)));
  expect([answers.map((answer) => answer.name), String(answers[0].data)]).toEqual([names, "a longer text"]);
});

test("a pointer to itself is an error", () => {
  expect(() => Dns.decode(fromHex("0001 0000 0001 0000 0000 0000 c00c 0001 0001"))).toThrow(EncumberError);
});
