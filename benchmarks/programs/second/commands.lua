local function lit(n) return {tag = "lit", n = n} end
local function ref(slot) return {tag = "ref", slot = slot} end
local function binop(op, l, r) return {tag = "binop", op = op, l = l, r = r} end
local function assign(slot, e) return {tag = "assign", slot = slot, e = e} end
local function seq(a, b) return {tag = "seq", first = a, second = b} end
local function branch(test, yes, no) return {tag = "branch", test = test, yes = yes, no = no} end
local function loop(test, body) return {tag = "repeat", test = test, body = body} end

local store = {0, 0, 0}

local function value(e)
  local tag = e.tag
  if tag == "lit" then return e.n end
  if tag == "ref" then return store[e.slot] end
  local op = e.op
  if op == "+" then return value(e.l) + value(e.r) end
  if op == "*" then return value(e.l) * value(e.r) end
  if op == "%" then return value(e.l) % value(e.r) end
  return value(e.l) < value(e.r)
end

local function run(c)
  local tag = c.tag
  if tag == "assign" then
    store[c.slot] = value(c.e)
  elseif tag == "seq" then
    run(c.first)
    return run(c.second)
  elseif tag == "branch" then
    if value(c.test) then return run(c.yes) end
    return run(c.no)
  elseif value(c.test) then
    run(c.body)
    return run(c)
  end
end

local function increase(slot, by) return assign(slot, binop("+", ref(slot), by)) end
run(loop(binop("<", ref(1), lit(400000)),
  seq(branch(binop("<", binop("%", binop("*", ref(1), ref(1)), lit(7)), lit(3)),
    increase(2, ref(1)), increase(3, lit(1))), increase(1, lit(1)))))
print(store[2] + store[3])
