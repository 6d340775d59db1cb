import { force, type Deference } from "./dist/deference-runtime.js";
import first, * as forms from "./dist/forms.js";
import { port, reports, version } from "./dist/more/again.js";

const { Account, Packet, Row } = forms;
const take = <T>(value: T): T => value;
const account = new Account();
const packet: forms.Packet = Packet.decode(new Uint8Array());

take<number>(forms.area({ kind: "square", side: 1 }));
take<boolean>(forms.isCircle({ kind: "square", side: 1 }));
take<string>(first(["a"]));
take<string[]>([...forms.words("a b")]);
take<number | null>(await forms.parse(Promise.resolve("1")));
take<number>(forms.settings.value.port);
take<boolean>((await forms.connection.value).open);
take<Deference<"low" | "high">>(forms.level);
take<string>(force(forms.report));
take<string>(forms.log("plain") + forms.log(forms.report, 2));
take<number>(forms.options.token);
take<number[]>(forms.squares);
take<Iterable<number>>(forms.evens);
take<string | boolean>(forms.fallback);
take<number>(account.balance + Account.empty.balance + account.push(1) + account.length);
take<number[]>([...account]);
take<string>(account.label("Total: "));
take<[number, Uint8Array, string | undefined]>([packet.kind, packet.payload, packet.note]);
take<bigint | string>(typeof packet.body === "string" ? packet.body : packet.body.time);
take<Uint8Array>(Packet.encode({ kind: 1, payload: new Uint8Array(), body: "ab" }));
take<number[]>(Row.decode(new Uint8Array(2), 2).cells);
take<[number, string, string]>([port, reports[0].value, version]);

forms.area({ kind: "square", radius: 1 }); // error TS2353
take<string>(forms.area({ kind: "square", side: 1 })); // error TS2345
take<string>(forms.isCircle({ kind: "square", side: 1 })); // error TS2345
take<number>(first(["a"])); // error TS2345
take<Iterable<number>>(forms.words("a b")); // error TS2345
take<number>(await forms.parse(Promise.resolve("1"))); // error TS2345
take(forms.settings.port); // error TS2339
take(forms.connection.value.open); // error TS2339
take<Deference<"low">>(forms.level); // error TS2345
forms.report.value = "other"; // error TS2540
forms.log(1); // error TS2345
forms.log(forms.settings); // error TS2345
forms.log("a", "b"); // error TS2345
take<string>(forms.options.token); // error TS2345
take<string[]>(forms.squares); // error TS2345
take<number[]>(forms.evens); // error TS2345
take<string>(forms.fallback); // error TS2345
account.balance = 1; // error TS2540
take<string>(Account.empty.balance); // error TS2345
account.push("1"); // error TS2345
account.pop(); // error TS2339
account.label(account, "Total: "); // error TS2554
take<string>(packet.note); // error TS2345
take<string>(packet.body); // error TS2345
Packet.encode({ kind: 1, body: "ab" }); // error TS2345
Packet.encode({ kind: 1, payload: new Uint8Array(), body: { time: 1 } }); // error TS2322
Row.decode(new Uint8Array(2)); // error TS2554
take<number>(reports[0].value); // error TS2345
forms.options.token = 1; // error TS2540

export class Ledger extends Account {
  override push(...amounts: number[]): number {
    return super.push(...amounts);
  }
}
take<number>(new forms.Names().reduce((sum, name) => sum + name.length, new forms.Measured().size));
take<string>(new forms.Names().reduce((all, name) => all + name));
take<string>(new forms.Names().reduce((sum, name) => sum + name.length, 0) satisfies number); // error TS2345
