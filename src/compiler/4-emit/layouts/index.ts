import * as ir from "../../ir/index.ts";
import { load, store } from "./scalars.ts";
import { guard, blameArguments } from "./failures.ts";

export function expandLayoutExpression(step: ir.LayoutExpressionStep): ir.Expression {
  return step.type === "LoadScalar" ? load(step) : nested(step);
}

export function expandLayoutStatement(step: ir.LayoutStatementStep): ir.Statement[] {
  switch (step.type) {
    case "Claim":
      return claim(step);
    case "StoreScalar":
      return store(step);
    case "Verify":
      return [verify(step)];
    case "Wait":
      return [{ type: "WhileStatement", test: step.lacking, body: ir.run(ir.text([ir.word("yield")])) }];
    case "Window":
      return window(step);
    case "Elements":
      return elements(step);
  }
}

// const at = input.at; if ((input.at += 6) > input.end) throw truncated(input, at, ["a", 2], ["b", 4]);
function claim({ cursor, at, fields }: ir.Claim): ir.Statement[] {
  const size = fields.reduce((sum, field) => sum + field.bits, 0) / 8;
  const position = ir.member(cursor, "at");
  const past = ir.binary(ir.assign(position, ir.literal(size), "+="), ">", ir.member(cursor, "end"));
  const sizes = fields.map(({ key, bits }) => ir.array(ir.literal(key), ir.literal(bits / 8)));
  return [ir.constant(at, position), guard(past, ir.call(ir.helper("truncated"), cursor, at, ...sizes))];
}

// if (!(n < 10)) throw unexpected(input, "a value where n < 10", n, "n", at);
function verify({ blame, test, expected, found, provisional }: ir.Verify): ir.Statement {
  const error = ir.call(ir.helper("unexpected"), blame.cursor, ir.literal(expected), found, ...blameArguments(blame));
  if (!provisional) return guard(ir.unary("!", test), error);
  return ir.when(ir.unary("!", test), [ir.run(ir.call(ir.helper("doubt"), blame.cursor, error))]);
}

// up(input, Other.wire.read(down(input, "other", start), argument))
function nested({ blame, method, reports, layout, arguments: rest }: ir.Nested): ir.Expression {
  const [enter, leave] = blame.keyless ? ["enterAlias", "leaveAlias"] : reports ? ["down", "up"] : ["enter", "leave"];
  const entered = ir.call(ir.helper(enter), blame.cursor, ...blameArguments(blame).slice(blame.keyless ? 1 : 0));
  const call = ir.call(ir.member(ir.member(layout, "wire"), method), entered, ...rest);
  return ir.call(ir.helper(leave), blame.cursor, method === "stream" ? ir.yielded(call, true) : call);
}

// const end = narrow(input, size, "body", start); …; widen(input, end, "body", start);
function window({ blame, size, outerEnd, body }: ir.Window): ir.Statement[] {
  return [
    ir.constant(outerEnd, ir.call(ir.helper("narrow"), blame.cursor, size, ...blameArguments(blame))),
    ...body,
    ir.run(ir.call(ir.helper("widen"), blame.cursor, outerEnd, ...blameArguments(blame))),
  ];
}

// input.trail.push("items"); for (let i = 0; i < count; i++) { … } input.trail.pop();
function elements({ blame, index, test, canFail, body }: ir.Elements): ir.Statement[] {
  const { cursor, key } = blame;
  const init = ir.variable(index, ir.literal(0));
  const loop: ir.Statement = { type: "ForStatement", init, test, update: ir.update(index), body: ir.block(body) };
  if (!canFail || blame.keyless) return [loop];
  const trail = ir.member(cursor, "trail");
  return [ir.run(ir.call(ir.member(trail, "push"), key)), loop, ir.run(ir.call(ir.member(trail, "pop")))];
}
